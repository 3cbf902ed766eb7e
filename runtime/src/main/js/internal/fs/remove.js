// rm and rmdir.
const { just, onPath } = require('./plan.js');
const { toPath } = require('./arguments.js');
const { childOf } = require('./paths.js');
const { DIRECTORY, entriesOf } = require('./dirent.js');
const { lstat } = require('./stats.js');
const { validateBoolean, validateInt32, validateObject, validateUint32 } = require('../validators.js');
const { UV_ENOENT } = require('../platform/errors.js').uv;

/** @typedef {import('./plan.js').Plan} Plan */
/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {{ force: boolean, recursive: boolean, maxRetries: number, retryDelay: number }} Settings */
/** @typedef {(milliseconds: number) => Plan} Pause */

const PASSING_ERRORS = ['EBUSY', 'EMFILE', 'ENFILE', 'ENOTEMPTY', 'EPERM'];

/** @type {(errno: number) => boolean} */
const isGone = (errno) => errno === UV_ENOENT;

/** @type {Pause} */
const pauseLoop = (milliseconds) => new Promise((resolve) => require('node:timers').setTimeout(resolve, milliseconds));

/** @type {Pause} */
const pauseThread = (milliseconds) => just(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds));

/** @type {(options: any) => Settings} */
function toSettings(options = {}) {
  validateObject(options, 'options');
  const settings = { force: false, recursive: false, maxRetries: 0, retryDelay: 100, ...options };
  validateBoolean(settings.recursive, 'options.recursive');
  validateInt32(settings.retryDelay, 'options.retryDelay', 0);
  validateUint32(settings.maxRetries, 'options.maxRetries');
  return settings;
}

/** @type {(path: Path, isFolder: boolean) => Steps} whatever someone else removes meanwhile is no error */
function* removeTree(path, isFolder) {
  if (!isFolder) return yield onPath('unlink', path).ignoring(isGone);
  try {
    // This succeeds on an empty folder that cannot be listed, and refuses "." before anything in it is lost.
    return yield onPath('rmdir', path).ignoring(isGone);
  } catch (error) {
    if (!['ENOTEMPTY', 'EEXIST', 'EPERM', 'EACCES', 'EBUSY'].includes(error.code)) throw error;
  }
  try {
    for (const { name, type } of yield entriesOf(path)) yield removeTree(childOf(path, name), type === DIRECTORY);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
  }
  return yield onPath('rmdir', path).ignoring(isGone);
}

/** @type {(path: Path, settings: Settings, pause: Pause) => Steps} */
function* remove(path, { force, recursive, maxRetries, retryDelay }, pause) {
  const stats = yield lstat(path).ignoring((errno) => force && isGone(errno));
  if (stats === undefined) return;
  if (stats.isDirectory() && !recursive) {
    const info = { code: 'EISDIR', message: 'is a directory', path, syscall: 'rm', errno: 21 };
    throw require('../system-errors.js').systemError('ERR_FS_EISDIR', 'Path is a directory', info);
  }
  for (let attempt = 1; ; attempt++) {
    try {
      yield removeTree(path, stats.isDirectory());
      return;
    } catch (error) {
      if (attempt > maxRetries || !PASSING_ERRORS.includes(error.code)) throw error;
      yield pause(attempt * retryDelay);
    }
  }
}

/** @type {(pause: Pause) => (path: unknown, options?: unknown) => Plan} */
const rmWith =
  (pause) =>
  (path, options = undefined) => {
    const target = toPath(path);
    const settings = toSettings(options);
    validateBoolean(settings.force, 'options.force');
    return remove(target, settings, pause);
  };

let hasWarned = false;

/** @type {(path: Path, settings: Settings, pause: Pause) => Steps} */
function* removeFolderTree(path, settings, pause) {
  if (!hasWarned) {
    hasWarned = true;
    process.emitWarning(
      'In future versions of Node.js, fs.rmdir(path, { recursive: true }) will be removed. ' +
        'Use fs.rm(path, { recursive: true }) instead',
      'DeprecationWarning',
      'DEP0147',
    );
  }
  yield (yield lstat(path)).isDirectory() ? remove(path, settings, pause) : onPath('rmdir', path);
}

/** @type {(pause: Pause) => (path: unknown, options?: unknown) => Plan} */
const rmdirWith =
  (pause) =>
  (path, options = undefined) => {
    const target = toPath(path);
    const settings = toSettings(options);
    return settings.recursive ? removeFolderTree(target, settings, pause) : onPath('rmdir', target);
  };

module.exports = {
  rm: rmWith(pauseLoop),
  rmSync: rmWith(pauseThread),
  rmdir: rmdirWith(pauseLoop),
  rmdirSync: rmdirWith(pauseThread),
};
