// setTimeout and setInterval, on one libuv timer.
const { checkCallback, runScheduled, runTicks, tracking } = require('../process/ticks.js');
const schedule = require('./schedule.js');

const binding = internalBinding('timers');
const { now } = binding;

const MAX_DELAY = 2 ** 31 - 1;

/** @type {Map<string, Timeout>} the live timers that were turned into numbers */
const byId = new Map();
/** @type {Set<string>} */
const warned = new Set();
let lastId = 0;
let referencedCount = 0;
let alarmDue = Infinity;

/** @param {number} change */
function countReferenced(change) {
  referencedCount += change;
  if (referencedCount === (change > 0 ? 1 : 0)) binding.referenceAlarm(alarm, change > 0);
}

function updateAlarm() {
  const due = schedule.nextDue();
  if (due >= alarmDue) return;
  alarmDue = due;
  binding.setAlarm(alarm, due - now());
}

/** @type {(type: string, problem: string) => void} */
function warnOfDelay(type, problem) {
  if (warned.has(type)) return;
  if (type !== 'TimeoutOverflowWarning') warned.add(type);
  require('../../process.js').emitWarning(`${problem}\nTimeout duration was set to 1.`, type);
}

/** @param {any} given */
function toDelay(given) {
  const delay = given === undefined ? 1 : given * 1;
  if (delay >= 1 && delay <= MAX_DELAY) return delay;
  if (delay > MAX_DELAY) warnOfDelay('TimeoutOverflowWarning', `${delay} does not fit into a 32-bit signed integer.`);
  else if (delay < 0) warnOfDelay('TimeoutNegativeWarning', `${delay} is a negative number.`);
  else if (Number.isNaN(delay)) warnOfDelay('TimeoutNaNWarning', `${delay} is not a number.`);
  return 1;
}

/** @type {(timer: Timeout) => void} */
let fire;

/** Packages read the underscored fields, so they have Node's names. */
class Timeout extends schedule.Link {
  #referenced = true;
  #id = 0;
  /** Whether it is in the schedule. */
  #waiting = false;
  /** @type {import('../async_hooks/tracker.js').Scope | undefined} */
  #scope;

  /**
   * @param {Function} callback
   * @param {unknown} delay
   * @param {unknown[]} args
   * @param {boolean} repeats
   */
  constructor(callback, delay, args, repeats) {
    super();
    this._idleTimeout = toDelay(delay);
    this._idleStart = 0;
    /** @type {Function | null} */
    this._onTimeout = callback;
    this._timerArgs = args.length > 0 ? args : undefined;
    this._repeat = repeats ? this._idleTimeout : null;
    this._destroyed = true;
    this.#start(now());
  }

  /** @param {number} time */
  #start(time) {
    if (this._destroyed) {
      this._destroyed = false;
      if (this.#referenced) countReferenced(1);
      if (this.#id !== 0) byId.set(String(this.#id), this);
      this.#scope = tracking.tracker?.create('Timeout', this);
    }
    if (this.#waiting) schedule.remove(this);
    this.#waiting = true;
    this._idleStart = time;
    schedule.add(this, Math.max(Math.trunc(this._idleTimeout), 1), time);
    updateAlarm();
  }

  #finish() {
    if (this._destroyed) return;
    this._destroyed = true;
    if (this.#waiting) schedule.remove(this);
    this.#waiting = false;
    if (this.#referenced) countReferenced(-1);
    if (this.#id !== 0) byId.delete(String(this.#id));
    tracking.tracker?.destroy(this.#scope);
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    if (referenced !== this.#referenced && !this._destroyed) countReferenced(referenced ? 1 : -1);
    this.#referenced = referenced;
    return this;
  }

  static {
    fire = (timer) => {
      timer.#waiting = false;
      const start = timer._repeat ? now() : 0;
      if (timer._onTimeout) runScheduled(timer.#scope, timer._onTimeout, timer, timer._timerArgs ?? []);
      if (timer._repeat && timer._onTimeout && timer._idleTimeout !== -1) {
        timer._idleTimeout = timer._repeat;
        if (!timer.#waiting) timer.#start(start);
      } else if (!timer.#waiting) {
        timer.#finish();
      }
    };
  }

  refresh() {
    if (this._idleTimeout >= 0) this.#start(now());
    return this;
  }

  ref() {
    return this.#setReferenced(true);
  }

  unref() {
    return this.#setReferenced(false);
  }

  hasRef() {
    return this.#referenced;
  }

  close() {
    this._onTimeout = null;
    this._idleTimeout = -1;
    this.#finish();
    return this;
  }

  [Symbol.dispose]() {
    this.close();
  }

  [Symbol.toPrimitive]() {
    this.#id ||= ++lastId;
    if (!this._destroyed) byId.set(String(this.#id), this);
    return this.#id;
  }
}

const alarm = binding.newAlarm(() => {
  const time = now();
  // A timer that a callback starts sets the alarm at once, since an addon may turn the loop to wait for it.
  alarmDue = Infinity;
  try {
    for (let timer; (timer = schedule.takeExpired(time));) {
      fire(/** @type {Timeout} */ (timer));
      // The ticks of the last one are left to the callback scope, which runs none in a nested turn.
      if (schedule.nextDue() <= time) runTicks();
    }
  } finally {
    updateAlarm();
  }
});

/** @type {(callback: Function, delay?: number, ...args: unknown[]) => Timeout} */
function setTimeout(callback, delay, ...args) {
  checkCallback(callback);
  return new Timeout(callback, delay, args, false);
}

/** @type {(callback: Function, delay?: number, ...args: unknown[]) => Timeout} */
function setInterval(callback, delay, ...args) {
  checkCallback(callback);
  return new Timeout(callback, delay, args, true);
}

/** @param {unknown} timer */
function clearTimeout(timer) {
  if (timer instanceof Timeout) timer.close();
  else if (typeof timer === 'number' || typeof timer === 'string') byId.get(String(timer))?.close();
}

/** @param {unknown} timer */
function clearInterval(timer) {
  clearTimeout(timer);
}

Object.defineProperty(setTimeout, Symbol.for('nodejs.util.promisify.custom'), {
  get: () => require('../../timers/promises.js').setTimeout,
  enumerable: true,
});

module.exports = { clearInterval, clearTimeout, setInterval, setTimeout, referencedCount: () => referencedCount };
