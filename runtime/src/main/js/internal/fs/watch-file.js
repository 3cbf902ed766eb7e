// fs.watchFile: polls a file's status. All listeners of one path share a poll.
const EventEmitter = require('node:events');
const { resolve } = require('node:path');
const { toPath } = require('./arguments.js');
const { toStats } = require('./stats.js');
const { validateFunction, validateUint32 } = require('../validators.js');

const binding = internalBinding('fs/watch');

/** @type {Map<string, StatWatcher>} */
const watchers = new Map();

class StatWatcher extends EventEmitter {
  #path;
  #handle;

  /**
   * @param {string} path
   * @param {import('./arguments.js').Options} options
   */
  constructor(path, { bigint, interval = 5007, persistent = true }) {
    super();
    validateUint32(interval, 'interval');
    /** @type {(status: number, current: unknown[], previous: unknown[]) => void} a missing file has a status of zeros */
    const report = (_status, current, previous) => void this.emit('change', toStats(current), toStats(previous));
    this.#path = path;
    const handle = binding.poll(path, report, interval, bigint);
    if (typeof handle === 'number')
      throw require('../system-errors.js').uvException({ errno: handle, syscall: 'watch', path });
    this.#handle = handle;
    if (!persistent) this.unref();
  }

  stop() {
    if (watchers.get(this.#path) !== this) return;
    watchers.delete(this.#path);
    binding.close(this.#handle);
    process.nextTick(() => this.emit('stop'));
  }

  ref() {
    binding.setReferenced(this.#handle, true);
    return this;
  }

  unref() {
    binding.setReferenced(this.#handle, false);
    return this;
  }
}

/** @type {(path: unknown, options: any, listener?: (...args: any[]) => void) => StatWatcher} */
exports.watchFile = (path, options, listener) => {
  const file = resolve(String(toPath(path)));
  if (options === null || typeof options !== 'object') [options, listener] = [{}, options];
  validateFunction(listener, 'listener');
  if (!watchers.has(file)) watchers.set(file, new StatWatcher(file, options));
  return watchers.get(file).on('change', listener);
};

/** @type {(path: unknown, listener?: (...args: any[]) => void) => void} */
exports.unwatchFile = (path, listener) => {
  const watcher = watchers.get(resolve(String(toPath(path))));
  if (typeof listener === 'function') watcher?.off('change', listener);
  else watcher?.removeAllListeners('change');
  if (watcher?.listenerCount('change') === 0) watcher.stop();
};
