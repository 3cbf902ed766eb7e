// Histograms of positive integers, kept to a number of significant figures.
const { invalidArgType, outOfRange } = require('../errors.js');
const { validateInteger, validateNumber, validateObject } = require('../validators.js');

const { elapsedNanos } = internalBinding('performance');

/** What Node gives as the least of no values. */
const EMPTY_MIN = 2 ** 63;

/** @type {(histogram: Histogram, value: number, times?: number) => void} */
let count;
/** @type {(histogram: Histogram) => Map<number, number>} */
let bucketsOf;

class Histogram {
  /** @type {Map<number, number>} how often each rounded value came */
  #buckets = new Map();
  #count = 0;
  #exceeds = 0;
  #highest;
  /** Values below this are kept exactly. */
  #exactBelow;

  constructor(highest = Number.MAX_SAFE_INTEGER, figures = 3) {
    this.#highest = highest;
    this.#exactBelow = 2 ** Math.ceil(Math.log2(2 * 10 ** figures));
  }

  static {
    bucketsOf = (histogram) => histogram.#buckets;
    count = (histogram, value, times = 1) => {
      if (value > histogram.#highest) {
        histogram.#exceeds += times;
        return;
      }
      let step = 1;
      while (value >= step * histogram.#exactBelow) step *= 2;
      const bucket = value - (value % step);
      histogram.#buckets.set(bucket, (histogram.#buckets.get(bucket) ?? 0) + times);
      histogram.#count += times;
    };
  }

  /** @param {(value: number) => number} term */
  #average(term) {
    return this.#buckets.entries().reduce((sum, [value, times]) => sum + term(value) * times, 0) / this.#count;
  }

  get count() {
    return this.#count;
  }

  get exceeds() {
    return this.#exceeds;
  }

  get min() {
    return this.#buckets.keys().reduce((a, b) => Math.min(a, b), EMPTY_MIN);
  }

  get max() {
    return this.#buckets.keys().reduce((a, b) => Math.max(a, b), 0);
  }

  get mean() {
    return this.#average((value) => value);
  }

  get stddev() {
    const { mean } = this;
    return Math.sqrt(this.#average((value) => (value - mean) ** 2));
  }

  /** @param {number} percentile */
  percentile(percentile) {
    validateNumber(percentile, 'percentile');
    if (!(percentile > 0 && percentile <= 100)) throw outOfRange('percentile', '> 0 && <= 100', percentile);
    let left = Math.max(Math.round((percentile / 100) * this.#count), 1);
    return [...this.#buckets].sort(([a], [b]) => a - b).find(([, times]) => (left -= times) <= 0)?.[0] ?? 0;
  }

  /** @param {number} percentile */
  percentileBigInt(percentile) {
    return BigInt(this.percentile(percentile));
  }

  /** Each step halves the distance to 100. */
  get percentiles() {
    const { min, max } = this;
    const table = new Map(this.#count > 0 ? [[0, min]] : []);
    for (let above = 50, value = min; value < max; above /= 2)
      table.set(100 - above, (value = this.percentile(100 - above)));
    return table.set(100, max);
  }

  get percentilesBigInt() {
    return new Map(this.percentiles.entries().map(([percentile, value]) => [percentile, BigInt(value)]));
  }

  reset() {
    this.#buckets.clear();
    this.#count = this.#exceeds = 0;
  }

  toJSON() {
    const { min, max, mean, exceeds, stddev } = this;
    return { count: this.count, min, max, mean, exceeds, stddev, percentiles: Object.fromEntries(this.percentiles) };
  }
}

for (const name of ['count', 'exceeds', 'min', 'max']) {
  Object.defineProperty(Histogram.prototype, `${name}BigInt`, {
    get() {
      return this[name] === EMPTY_MIN ? BigInt(EMPTY_MIN) - 1n : BigInt(this[name]);
    },
    configurable: true,
  });
}

class RecordableHistogram extends Histogram {
  /** @type {number | undefined} */
  #lastTime;

  /** @param {number | bigint} value */
  record(value) {
    if (typeof value !== 'bigint') validateInteger(value, 'val', 1);
    else if (value < 1n) throw outOfRange('val', '>= 1', value);
    count(this, Number(value));
  }

  recordDelta() {
    const time = elapsedNanos();
    if (this.#lastTime !== undefined) count(this, time - this.#lastTime);
    this.#lastTime = time;
  }

  /** @param {RecordableHistogram} other */
  add(other) {
    if (!(other instanceof RecordableHistogram)) throw invalidArgType('other', 'RecordableHistogram', other);
    for (const [value, times] of [...bucketsOf(other)]) count(this, value, times);
  }
}

class IntervalHistogram extends Histogram {
  #resolution;
  /** @type {{ close(): unknown } | undefined} */
  #timer;

  /** @param {number} resolution */
  constructor(resolution) {
    super();
    this.#resolution = resolution;
  }

  enable() {
    if (this.#timer) return false;
    /** @type {number | undefined} */
    let last;
    const sample = () => {
      const time = elapsedNanos();
      if (last !== undefined) count(this, time - last);
      last = time;
    };
    this.#timer = require('../timers/timeouts.js').setInterval(sample, this.#resolution).unref();
    return true;
  }

  disable() {
    const wasEnabled = this.#timer?.close() !== undefined;
    this.#timer = undefined;
    return wasEnabled;
  }

  [Symbol.dispose]() {
    this.disable();
  }
}

/** @param {{ lowest?: number | bigint, highest?: number | bigint, figures?: number }} [options] */
function createHistogram(options = {}) {
  validateObject(options, 'options');
  const { lowest = 1, highest = Number.MAX_SAFE_INTEGER, figures = 3 } = options;
  if (typeof lowest !== 'bigint') validateInteger(lowest, 'options.lowest', 1);
  if (typeof highest !== 'bigint') validateInteger(highest, 'options.highest', 2 * Number(lowest));
  validateInteger(figures, 'options.figures', 1, 5);
  return new RecordableHistogram(Number(highest), figures);
}

/** @param {{ resolution?: number }} [options] */
function monitorEventLoopDelay(options = {}) {
  validateObject(options, 'options');
  const { resolution = 10 } = options;
  validateInteger(resolution, 'options.resolution', 1);
  return new IntervalHistogram(resolution);
}

module.exports = { createHistogram, monitorEventLoopDelay };
