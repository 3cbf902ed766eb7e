// Records marks and measures, and hands entries to observers.
const { codedError, invalidArgType, invalidArgValue, missingArgs } = require('../errors.js');
const { validateFunction, validateObject, validateString } = require('../validators.js');
const {
  INTERNAL,
  PerformanceEntry,
  PerformanceMark,
  PerformanceMeasure,
  PerformanceObserverEntryList,
  checkTimestamp,
  copyDetail,
} = require('./entries.js');

const { elapsed } = internalBinding('performance');

/** @typedef {InstanceType<typeof import('./entries.js').PerformanceEntry>} Entry */

const ENTRY_TYPES = Object.freeze(['function', 'mark', 'measure', 'resource']);

/** @type {Record<string, Map<string, Entry[]>>} by type, then by name */
const entries = { mark: new Map(), measure: new Map(), resource: new Map() };
let resourceCount = 0;
let resourceLimit = 250;
/** @type {Map<PerformanceObserver, (entry: Entry) => void>} */
const observers = new Map();

/** @param {Entry} entry */
function publish(entry) {
  for (const offer of observers.values()) offer(entry);
}

/** @type {<T extends Entry>(entry: T) => T} */
function record(entry) {
  const byName = entries[entry.entryType];
  if (!byName.has(entry.name)) byName.set(entry.name, []);
  byName.get(entry.name).push(entry);
  publish(entry);
  return entry;
}

/** @type {() => Entry[]} */
const allEntries = () => Object.values(entries).flatMap((byName) => [...byName.values()].flat());

/** @type {(timing: { startTime: number, endTime: number }, url: string, initiatorType: string) => Entry} */
function markResource({ startTime, endTime }, url, initiatorType) {
  const entry = new PerformanceEntry(INTERNAL, {
    name: url,
    entryType: 'resource',
    startTime,
    duration: endTime - startTime,
    detail: null,
  });
  Object.assign(entry, { initiatorType });
  if (resourceCount++ < resourceLimit) return record(entry);
  publish(entry);
  return entry;
}

/** @param {number} size */
function limitResources(size) {
  resourceLimit = size >>> 0;
}

/** @param {[name: string, options?: object]} args */
function mark(...args) {
  return record(new PerformanceMark(...args));
}

/** @param {string | number} markOrTime */
function timeOf(markOrTime) {
  if (typeof markOrTime === 'number') return checkTimestamp(markOrTime, 'time');
  const name = `${markOrTime}`;
  const time =
    entries.mark.get(name)?.at(-1).startTime ?? Reflect.get(require('./performance.js').performance.nodeTiming, name);
  if (typeof time === 'number') return time;
  const { DOMException } = require('../dom-exception.js');
  throw new DOMException(`The "${name}" performance mark has not been set`, 'SyntaxError');
}

/** @type {(problem: string) => Error} */
const badOptions = (problem) => codedError(TypeError, 'ERR_PERFORMANCE_MEASURE_INVALID_OPTIONS', problem);

/** @type {(name: string, startOrOptions?: any, endMark?: string) => Entry} */
function measure(name, startOrOptions, endMark) {
  validateString(name, 'name');
  const hasOptions = typeof startOrOptions === 'object' && startOrOptions !== null;
  const {
    start,
    end = endMark,
    duration,
    detail,
  } = hasOptions ? startOrOptions : { start: startOrOptions ?? undefined };
  if (hasOptions && endMark !== undefined && (start !== undefined || startOrOptions.end !== undefined))
    throw badOptions('endMark must not be specified');
  if (start !== undefined && end !== undefined && duration !== undefined) {
    throw badOptions('Must not have options.start, options.end, and options.duration specified');
  }
  let endTime = elapsed();
  if (end !== undefined) endTime = timeOf(end);
  else if (start !== undefined && duration !== undefined) endTime = timeOf(start) + timeOf(duration);
  let startTime = 0;
  if (start !== undefined) startTime = timeOf(start);
  else if (end !== undefined && duration !== undefined) startTime = endTime - timeOf(duration);
  return record(
    new PerformanceMeasure(INTERNAL, {
      name,
      entryType: 'measure',
      startTime,
      duration: endTime - startTime,
      detail: copyDetail(detail),
    }),
  );
}

/** @type {(type: string, name?: string) => void} */
function clear(type, name) {
  if (name === undefined) entries[type].clear();
  else entries[type].delete(`${name}`);
  if (type === 'resource') resourceCount = [...entries.resource.values()].flat().length;
}

class PerformanceObserver {
  #callback;
  /** @type {Set<string>} */
  #types = new Set();
  /** @type {Entry[]} */
  #pending = [];

  /** @param {(list: InstanceType<typeof PerformanceObserverEntryList>, observer: PerformanceObserver) => void} callback */
  constructor(callback) {
    validateFunction(callback, 'callback');
    this.#callback = callback;
  }

  static get supportedEntryTypes() {
    return ENTRY_TYPES;
  }

  /** @param {{ entryTypes?: string[], type?: string, buffered?: boolean }} [options] */
  observe(options = {}) {
    validateObject(options, 'options');
    const { entryTypes, type, buffered } = options;
    if (entryTypes === undefined && type === undefined) throw missingArgs('options.entryTypes', 'options.type');
    if (entryTypes != null && type != null)
      throw invalidArgValue(
        'options.entryTypes',
        entryTypes,
        'options.entryTypes can not set with options.type together',
      );
    if (entryTypes !== undefined && !Array.isArray(entryTypes))
      throw invalidArgType('options.entryTypes', 'string[]', entryTypes);
    this.#types = new Set(entryTypes ?? [...this.#types, type]);
    observers.set(this, (entry) => this.#offer(entry));
    if (buffered) for (const entry of allEntries()) if (entry.entryType === type) this.#offer(entry);
  }

  /** @param {Entry} entry */
  #offer(entry) {
    if (!this.#types.has(entry.entryType) || this.#pending.push(entry) > 1) return;
    require('../timers/immediates.js').setImmediate(() => {
      if (this.#pending.length > 0)
        this.#callback(new PerformanceObserverEntryList(INTERNAL, this.takeRecords()), this);
    });
  }

  takeRecords() {
    return this.#pending.splice(0);
  }

  disconnect() {
    observers.delete(this);
    this.#types.clear();
    this.#pending = [];
  }
}

module.exports = {
  PerformanceObserver,
  clear,
  limitResources,
  mark,
  markResource,
  measure,
  publish,
  recorded: () => new PerformanceObserverEntryList(INTERNAL, allEntries()),
};
