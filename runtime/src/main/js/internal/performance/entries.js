// The entries of the performance timeline, and lists of them.
const { codedError, missingArgs } = require('../errors.js');
const { validateNumber, validateObject } = require('../validators.js');

const { elapsed } = internalBinding('performance');

/** Lets this area construct what scripts may not. */
const INTERNAL = Symbol('internal');

/** @typedef {{ name: string, entryType: string, startTime: number, duration: number, detail: unknown }} Fields */

/** @param {unknown} key */
function requireInternal(key) {
  if (key !== INTERNAL) throw codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
}

/** @type {(time: number, name: string) => number} */
function checkTimestamp(time, name) {
  validateNumber(time, name);
  if (time < 0) throw codedError(TypeError, 'ERR_PERFORMANCE_INVALID_TIMESTAMP', `${time} is not a valid timestamp`);
  return time;
}

/** @type {(detail: unknown) => unknown} */
const copyDetail = (detail) => (detail == null ? null : require('../messaging/clone.js').structuredClone(detail));

class PerformanceEntry {
  #fields;

  /**
   * @param {symbol} key
   * @param {Fields} fields
   */
  constructor(key, fields) {
    requireInternal(key);
    this.#fields = fields;
  }

  get name() {
    return this.#fields.name;
  }

  get entryType() {
    return this.#fields.entryType;
  }

  get startTime() {
    return this.#fields.startTime;
  }

  get duration() {
    return this.#fields.duration;
  }

  get detail() {
    return this.#fields.detail;
  }

  toJSON() {
    return { ...this.#fields };
  }

  /** @type {(depth: number, options: object, inspect: Function) => string} */
  [Symbol.for('nodejs.util.inspect.custom')](_depth, options, inspect) {
    return `${this.constructor.name} ${inspect(this.toJSON(), options)}`;
  }
}

class PerformanceMark extends PerformanceEntry {
  /** @param {[name: string, options?: { startTime?: number, detail?: unknown }]} args */
  constructor(...args) {
    if (!(0 in args)) throw missingArgs('name');
    const options = args[1] ?? {};
    validateObject(options, 'options');
    const startTime = checkTimestamp(options.startTime ?? elapsed(), 'startTime');
    super(INTERNAL, {
      name: `${args[0]}`,
      entryType: 'mark',
      startTime,
      duration: 0,
      detail: copyDetail(options.detail),
    });
  }
}

class PerformanceMeasure extends PerformanceEntry {}

class PerformanceObserverEntryList {
  #entries;

  /**
   * @param {symbol} key
   * @param {PerformanceEntry[]} entries
   */
  constructor(key, entries) {
    requireInternal(key);
    this.#entries = entries.toSorted((a, b) => a.startTime - b.startTime);
  }

  getEntries() {
    return [...this.#entries];
  }

  /** @param {[type: string]} args */
  getEntriesByType(...args) {
    if (!(0 in args)) throw missingArgs('type');
    return this.#entries.filter((entry) => entry.entryType === `${args[0]}`);
  }

  /** @param {[name: string, type?: string]} args */
  getEntriesByName(...args) {
    if (!(0 in args)) throw missingArgs('name');
    const [name, type] = args;
    return this.#entries.filter((entry) => entry.name === `${name}` && (type == null || entry.entryType === type));
  }
}

for (const type of [PerformanceEntry, PerformanceMark, PerformanceMeasure, PerformanceObserverEntryList]) {
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: type.name, configurable: true });
}

module.exports = {
  INTERNAL,
  PerformanceEntry,
  PerformanceMark,
  PerformanceMeasure,
  PerformanceObserverEntryList,
  checkTimestamp,
  copyDetail,
};
