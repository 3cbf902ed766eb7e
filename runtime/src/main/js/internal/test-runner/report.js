// Counts results and writes them through the chosen reporters.
const fs = require('node:fs');
const { invalidArgValue, notImplemented } = require('../errors.js');
const { optionValues } = require('../options.js');
const { shouldColorize } = require('../util/colors.js');
const { isCancellation } = require('./failure.js');
const reporters = require('./reporters.js');

/**
 * @typedef {object} TestEvent
 * @property {'start' | 'result' | 'diagnostic' | 'output'} kind
 * @property {number} nesting
 * @property {string} [name]
 * @property {string} [message]
 * @property {'test' | 'suite'} [type]
 * @property {import('./failure.js').Failure} [failure]
 * @property {boolean | string} [skip]
 * @property {boolean | string} [todo]
 * @property {boolean} [expectsFailure]
 * @property {number} [duration]
 * @property {{ file?: string, line?: number, column?: number }} [location]
 */

/** @type {(name: string, destination: string) => { reporter: import('./reporters.js').Reporter, write: (text: string) => void }} */
function open(name, destination) {
  if (!Object.hasOwn(reporters, name)) throw notImplemented(`The test reporter "${name}" (use spec, tap or dot)`);
  const create = Reflect.get(reporters, name);
  if (destination === 'stdout' || destination === 'stderr') {
    const stream = process[destination];
    // Taken now, since a test may mock it.
    return { reporter: create(shouldColorize(stream)), write: stream.write.bind(stream) };
  }
  const fd = fs.openSync(destination, 'w');
  return { reporter: create(false), write: (text) => fs.writeSync(fd, text) };
}

class Report {
  #counts = { tests: 0, suites: 0, pass: 0, fail: 0, cancelled: 0, skipped: 0, todo: 0 };
  #startedAt = process.uptime();
  #hasFailed = false;
  #outputs;

  constructor() {
    const [chosen, destinations] = [optionValues('--test-reporter'), optionValues('--test-reporter-destination')];
    const names = chosen.length > 0 ? chosen : ['spec'];
    if (names.length !== (destinations.length || 1)) {
      throw invalidArgValue(
        '--test-reporter',
        chosen,
        "must match the number of specified '--test-reporter-destination'",
      );
    }
    this.#outputs = names.map((name, i) => open(name, destinations[i] ?? 'stdout'));
  }

  /** @param {TestEvent} event */
  add(event) {
    if (event.kind === 'result') this.#count(event);
    for (const { reporter, write } of this.#outputs) write(reporter.show(event));
  }

  /** @param {TestEvent} result */
  #count({ type, failure, skip, todo }) {
    this.#hasFailed ||= failure !== undefined && !todo;
    this.#counts[type === 'suite' ? 'suites' : 'tests']++;
    if (type === 'suite') return;
    if (skip) this.#counts.skipped++;
    else if (todo) this.#counts.todo++;
    else if (failure) this.#counts[isCancellation(failure) ? 'cancelled' : 'fail']++;
    else this.#counts.pass++;
  }

  /** @returns {boolean} whether the run passed */
  finish() {
    const totals = { ...this.#counts, duration_ms: Number(((process.uptime() - this.#startedAt) * 1000).toFixed(6)) };
    const summary = Object.entries(totals).map((entry) => entry.join(' '));
    for (const { reporter, write } of this.#outputs) write(reporter.end(summary));
    return !this.#hasFailed;
  }
}

module.exports = { Report };
