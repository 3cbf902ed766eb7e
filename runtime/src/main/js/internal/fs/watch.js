// fs.watch.
const EventEmitter = require('node:events');
const { encodeName, toOptions, toPath, toSwitch } = require('./arguments.js');
const { startWatching } = require('./watch-sources.js');
const { invalidArgType, invalidArgValue } = require('../errors.js');

/** @type {(rule: any, name: string) => (path: string) => boolean} */
function toTest(rule, name) {
  if (typeof rule === 'function') return rule;
  if (Object.prototype.toString.call(rule) === '[object RegExp]') return (path) => path.search(rule) >= 0;
  if (typeof rule !== 'string') throw invalidArgType(name, ['string', 'RegExp', 'Function'], rule);
  if (rule === '') throw invalidArgValue(name, rule, 'must be a non-empty string');
  const { matches } = require('../path/glob.js');
  // A pattern without a slash applies at any depth.
  return (path) => matches(rule.includes('/') ? path : path.slice(path.lastIndexOf('/') + 1), rule, false);
}

/** @type {(ignore: unknown) => (name: string | null) => boolean} */
function toIgnoreTest(ignore) {
  if (ignore == null) return () => false;
  const tests = Array.isArray(ignore)
    ? ignore.map((rule, index) => toTest(rule, `options.ignore[${index}]`))
    : [toTest(ignore, 'options.ignore')];
  return (name) => name !== null && tests.some((test) => test(String(encodeName(name, 'utf8'))));
}

class FSWatcher extends EventEmitter {
  /** @type {ReturnType<typeof startWatching> | undefined} */
  #source;

  /**
   * @param {import('./plan.js').Path} path
   * @param {import('./arguments.js').Options} options
   */
  constructor(path, { encoding, ignore, persistent = true, recursive, throwIfNoEntry }) {
    super();
    const ignores = toIgnoreTest(ignore);
    try {
      this.#source = startWatching(path, toSwitch(recursive, 'options.recursive'), {
        ignores,
        change: (event, name) => {
          if (!ignores(name)) this.emit('change', event, name === null ? null : encodeName(name, encoding));
        },
        fail: (error) => {
          this.#source?.close();
          this.#source = undefined;
          this.emit('error', error);
        },
      });
    } catch (error) {
      if (throwIfNoEntry !== false || error.code !== 'ENOENT') throw error;
    }
    if (!persistent) this.unref();
  }

  close() {
    if (this.#source === undefined) return;
    this.#source.close();
    this.#source = undefined;
    process.nextTick(() => this.emit('close'));
  }

  ref() {
    this.#source?.setReferenced(true);
    return this;
  }

  unref() {
    this.#source?.setReferenced(false);
    return this;
  }
}

/** @type {(path: unknown, options?: any, listener?: (...args: any[]) => void) => FSWatcher} */
exports.watch = (path, options, listener) => {
  if (typeof options === 'function') listener = options;
  options = toOptions(options);
  const watcher = new FSWatcher(toPath(path, 'filename'), options);
  const { signal } = options;
  const close = () => watcher.close();
  if (listener) watcher.on('change', listener);
  if (signal?.aborted) {
    process.nextTick(close);
  } else if (signal) {
    signal.addEventListener('abort', close, { once: true });
    watcher.once('close', () => signal.removeEventListener('abort', close));
  }
  return watcher;
};
