// setImmediate, in libuv's check phase.
const { checkCallback, runScheduled, runTicks, tracking } = require('../process/ticks.js');

const binding = internalBinding('timers');

/** @type {Immediate[]} */
let queue = [];
let referencedCount = 0;
let checking = false;
let spinning = false;
let running = false;

/**
 * Tells libuv what has changed. During the check phase, stopping waits until its end, since the next
 * immediate tends to undo that. Starting cannot wait: an addon may turn the loop for the new one.
 */
function updateLoop() {
  const check = queue.length > 0 || (running && checking);
  const spin = referencedCount > 0 || (running && spinning);
  if (checking !== check) binding.setChecking(phase, (checking = check));
  if (spinning !== spin) binding.setSpinning(phase, (spinning = spin));
}

/** @type {(immediate: Immediate) => void} */
let fire;

class Immediate {
  #referenced = false;
  /** @type {import('../async_hooks/tracker.js').Scope | undefined} */
  #scope;

  /**
   * @param {Function} callback
   * @param {unknown[]} args
   */
  constructor(callback, args) {
    /** @type {Function | null} */
    this._onImmediate = callback;
    this._argv = args;
    this._destroyed = false;
    this.#scope = tracking.tracker?.create('Immediate', this);
    queue.push(this);
    this.#setReferenced(true);
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    if (referenced !== this.#referenced && !this._destroyed) {
      this.#referenced = referenced;
      referencedCount += referenced ? 1 : -1;
      updateLoop();
    }
    return this;
  }

  #retire() {
    this.#setReferenced(false);
    this._destroyed = true;
    this._onImmediate = null;
  }

  static {
    fire = (immediate) => {
      const callback = immediate._onImmediate;
      immediate.#retire();
      if (callback) runScheduled(immediate.#scope, callback, immediate, immediate._argv);
      tracking.tracker?.destroy(immediate.#scope);
    };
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

  [Symbol.dispose]() {
    if (this._destroyed) return;
    this.#retire();
    tracking.tracker?.destroy(this.#scope);
  }
}

const phase = binding.newImmediates(() => {
  tracking.tracker?.flushDestroyed();
  const due = queue;
  let index = 0;
  queue = [];
  running = true;
  try {
    while (index < due.length) {
      const immediate = due[index];
      // What has run must be collectable while the rest do.
      due[index++] = undefined;
      if (immediate._destroyed) continue;
      fire(immediate);
      if (index < due.length) runTicks();
    }
  } finally {
    if (index < due.length) queue = [...due.slice(index), ...queue];
    running = false;
    updateLoop();
  }
});

/** @type {(callback: Function, ...args: unknown[]) => Immediate} */
function setImmediate(callback, ...args) {
  checkCallback(callback);
  return new Immediate(callback, args);
}

/** @param {unknown} immediate */
function clearImmediate(immediate) {
  if (immediate instanceof Immediate) immediate[Symbol.dispose]();
}

Object.defineProperty(setImmediate, Symbol.for('nodejs.util.promisify.custom'), {
  get: () => require('../../timers/promises.js').setImmediate,
  enumerable: true,
});

module.exports = { clearImmediate, setImmediate, referencedCount: () => referencedCount };
