// Histograms of positive integers, kept to a number of significant figures, in HdrHistogram's buckets.
// Only buckets in use are stored: walking all the others takes seconds before the code is compiled.
const { invalidArgType, outOfRange } = require('../errors.js');
const { validateInteger, validateNumber, validateObject } = require('../validators.js');

const { elapsedNanos } = internalBinding('performance');

/** What Node gives as the least of no values. */
const EMPTY_MIN = 2 ** 63;

const LEAST_DELAY_NANOS = 1000;

/** @type {(histogram: Histogram, value: number) => void} */
let count;
/** @type {(histogram: Histogram, other: Histogram) => void} */
let merge;

class Histogram {
  /** @type {Map<number, number>} how many values each bucket holds, by the least that it can */
  #buckets = new Map();
  #count = 0;
  #exceeds = 0;
  #highest;
  #leastWidth;
  /** Widths double where a value reaches this many of them. */
  #span;

  /**
   * @param {number} lowest
   * @param {number} highest
   * @param {number} figures
   */
  constructor(lowest, highest, figures) {
    this.#highest = highest;
    this.#leastWidth = 2 ** (lowest.toString(2).length - 1);
    this.#span = 2 ** Math.ceil(Math.log2(2 * 10 ** figures));
  }

  static {
    count = (histogram, value) => {
      if (value > histogram.#highest) histogram.#exceeds++;
      else histogram.#put(value, 1);
    };
    merge = (histogram, other) => {
      for (const [value, times] of [...other.#buckets]) if (value <= histogram.#highest) histogram.#put(value, times);
      histogram.#exceeds += other.#exceeds;
    };
  }

  /** @param {number} value */
  #widthAt(value) {
    let width = this.#leastWidth;
    while (value >= width * this.#span) width *= 2;
    return width;
  }

  /** @type {(value: number, times: number) => void} */
  #put(value, times) {
    const bottom = value - (value % this.#widthAt(value));
    this.#buckets.set(bottom, (this.#buckets.get(bottom) ?? 0) + times);
    this.#count += times;
  }

  /** @param {number} bottom */
  #topOf(bottom) {
    return bottom + this.#widthAt(bottom) - 1;
  }

  /** @returns {Float64Array} the bottom of each bucket, ascending */
  #bottoms() {
    return Float64Array.from(this.#buckets.keys()).sort();
  }

  /** @param {(value: number) => number} term is given the middle of each bucket */
  #average(term) {
    let sum = 0;
    for (const bottom of this.#bottoms())
      sum += term(bottom + Math.floor(this.#widthAt(bottom) / 2)) * this.#buckets.get(bottom);
    return sum / this.#count;
  }

  get count() {
    return this.#count;
  }

  get exceeds() {
    return this.#exceeds;
  }

  get min() {
    return this.#bottoms()[0] ?? EMPTY_MIN;
  }

  get max() {
    return this.#count === 0 ? 0 : this.#topOf(this.#bottoms().at(-1));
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
    return this.#topOf(this.#bottoms().find((bottom) => (left -= this.#buckets.get(bottom)) <= 0) ?? 0);
  }

  /** @param {number} percentile */
  percentileBigInt(percentile) {
    return BigInt(this.percentile(percentile));
  }

  /** Each step halves the distance to 100. */
  get percentiles() {
    const bottoms = this.#bottoms();
    /** @type {Map<number, number>} */
    const table = new Map();
    let above = 100;
    let seen = 0;
    for (const bottom of bottoms) {
      seen += this.#buckets.get(bottom);
      for (; 100 - above <= (100 * seen) / this.#count; above /= 2) {
        table.set(100 - above, bottom);
        if (seen === this.#count) break;
      }
    }
    return table.set(100, bottoms.at(-1) ?? 0);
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
    merge(this, other);
  }
}

class IntervalHistogram extends Histogram {
  #resolution;
  /** @type {{ close(): unknown } | undefined} */
  #timer;

  /** @param {number} resolution */
  constructor(resolution) {
    super(LEAST_DELAY_NANOS, Number.MAX_SAFE_INTEGER, 3);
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
  else if (lowest < 1n) throw outOfRange('options.lowest', '>= 1n', lowest);
  if (typeof highest !== 'bigint') validateInteger(highest, 'options.highest', 2 * Number(lowest));
  validateInteger(figures, 'options.figures', 1, 5);
  return new RecordableHistogram(Number(lowest), Number(highest), figures);
}

/** @param {{ resolution?: number }} [options] */
function monitorEventLoopDelay(options = {}) {
  validateObject(options, 'options');
  const { resolution = 10 } = options;
  validateInteger(resolution, 'options.resolution', 1);
  return new IntervalHistogram(resolution);
}

module.exports = { createHistogram, monitorEventLoopDelay };
