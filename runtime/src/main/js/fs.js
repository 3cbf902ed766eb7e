// Each operation is defined once, as a function that checks its arguments and returns a plan (see internal/fs/plan.js).
// This file derives the synchronous and callback forms, and loads a definition only when it is first called.
const { runSync } = require('./internal/fs/plan.js');

/** @typedef {(...args: any[]) => any} AnyFunction */

/** The operations in each file of internal/fs. NAMESync there takes the place of NAME in the synchronous form. */
const OPERATIONS = {
  reading: ['access', 'close', 'open', 'readdir', 'readFile'],
  'read-into': ['read'],
  writing: ['appendFile', 'fdatasync', 'fsync', 'ftruncate', 'readv', 'truncate', 'write', 'writeFile', 'writev'],
  stats: ['fstat', 'lstat', 'stat', 'statfs'],
  attributes: ['chmod', 'chown', 'fchmod', 'fchown', 'futimes', 'lchown', 'lutimes', 'utimes'],
  names: ['copyFile', 'link', 'mkdir', 'mkdtemp', 'readlink', 'realpath', 'rename', 'symlink', 'unlink'],
  remove: ['rm', 'rmdir'],
  copy: ['cp'],
  dir: ['opendir'],
  glob: ['glob'],
};

/** @type {(file: string) => Record<string, any>} */
const load = (file) => require(`./internal/fs/${file}.js`);

/** @type {(name: string, body: AnyFunction) => AnyFunction} */
const named = (name, body) => Object.defineProperty(body, 'name', { value: name });

/** @type {(file: string, name: string) => AnyFunction} */
function syncForm(file, name) {
  /** @type {AnyFunction | undefined} */
  let define;
  return named(`${name}Sync`, (...args) => {
    define ??= load(file)[`${name}Sync`] ?? load(file)[name];
    return runSync(define(...args));
  });
}

/** @type {(file: string, name: string) => AnyFunction} */
function callbackForm(file, name) {
  /** @type {AnyFunction | undefined} */
  let start;
  return named(name, (...args) => {
    start ??= load('async').withCallback(load(file)[name], name);
    start(args);
  });
}

/** @type {(file: string, name: string) => AnyFunction} */
const lazyFunction = (file, name) => named(name, (...args) => load(file)[name](...args));

/** @type {Record<string, any>} */
const fs = module.exports;

/** @type {(type: string) => AnyFunction} no arrow function, since some callers put `new` before it */
const streamFactory = (type) =>
  named(`create${type}`, function (path, options) {
    return new fs[type](path, options);
  });

for (const [file, names] of Object.entries(OPERATIONS)) {
  for (const name of names) {
    fs[name] = callbackForm(file, name);
    fs[`${name}Sync`] = syncForm(file, name);
  }
}

Object.assign(fs, {
  createReadStream: streamFactory('ReadStream'),
  createWriteStream: streamFactory('WriteStream'),
  exists: lazyFunction('async', 'exists'),
  existsSync: lazyFunction('reading', 'existsSync'),
  lchmod: undefined,
  lchmodSync: undefined,
  mkdtempDisposableSync: syncForm('temporary', 'mkdtempDisposable'),
  openAsBlob: lazyFunction('blob', 'openAsBlob'),
  unwatchFile: lazyFunction('watch-file', 'unwatchFile'),
  watch: lazyFunction('watch', 'watch'),
  watchFile: lazyFunction('watch-file', 'watchFile'),
  _toUnixTimestamp: lazyFunction('attributes', 'toUnixTimestamp'),
});
fs.realpath.native = callbackForm('names', 'realpathNative');
fs.realpathSync.native = syncForm('names', 'realpathNative');

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');
Object.defineProperty(fs.exists, PROMISIFY, {
  value: named('exists', (path) => new Promise((resolve) => fs.exists(path, resolve))),
});
for (const [name, count, subject] of [
  ['read', 'bytesRead', 'buffer'],
  ['readv', 'bytesRead', 'buffers'],
  ['write', 'bytesWritten', 'buffer'],
  ['writev', 'bytesWritten', 'buffer'],
]) {
  const start = fs[name];
  const promised = named(name, (...args) => load('async').promiseOfPair(start, args, count, subject));
  Object.defineProperty(start, PROMISIFY, { value: promised, configurable: true });
}

/**
 * Assignment through a copy of the module, such as graceful-fs makes, changes that copy alone.
 * @param {string} name
 * @param {() => unknown} get
 */
function lazyProperty(name, get) {
  Object.defineProperty(fs, name, {
    get,
    set(value) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
    enumerable: true,
    configurable: true,
  });
}

lazyProperty('Dir', () => load('dir').Dir);
lazyProperty('Dirent', () => load('dirent').Dirent);
lazyProperty('Stats', () => load('stats').Stats);
lazyProperty('ReadStream', () => load('read-stream').ReadStream);
lazyProperty('WriteStream', () => load('write-stream').WriteStream);
lazyProperty('FileReadStream', () => load('read-stream').ReadStream);
lazyProperty('FileWriteStream', () => load('write-stream').WriteStream);
lazyProperty('Utf8Stream', () => load('utf8-stream').Utf8Stream);
for (const name of ['F_OK', 'R_OK', 'W_OK', 'X_OK']) Object.defineProperty(fs, name, { get: () => fs.constants[name] });
Object.defineProperties(fs, {
  constants: { get: () => require('./internal/constants.js').fs, enumerable: true },
  promises: { get: () => require('./fs/promises.js'), enumerable: true, configurable: true },
});
