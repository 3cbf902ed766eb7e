// Opening and reading: what loaders of native packages call at start-up.
// In every definition, parameters without a default are those that must come before a callback.
const { onOpen, onPath } = require('./plan.js');
const {
  buffers,
  checkAborted,
  encodeName,
  errors,
  isDescriptor,
  needsBytes,
  toDescriptor,
  toFlags,
  toMode,
  toOptions,
  toPath,
  toSmallMode,
  toSwitch,
} = require('./arguments.js');

/** @typedef {import('./plan.js').Plan} Plan */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./arguments.js').Options} Options */

const CURRENT_POSITION = -1;
const LARGEST_FILE = 2 ** 31 - 1;
const CHUNK = 64 * 1024;
const CHUNK_BETWEEN_ABORT_CHECKS = 512 * 1024;

/** @type {(path: unknown, mode?: unknown) => import('./plan.js').Call} */
const access = (path, mode = undefined) => onPath('access', toPath(path), toSmallMode(mode));

/** @param {unknown} path */
function existsSync(path) {
  try {
    return access(path).perform() === 0;
  } catch {
    return false;
  }
}

/** @type {(path: unknown, flags?: unknown, mode?: unknown) => import('./plan.js').Call} */
const open = (path, flags = 'r', mode = undefined) =>
  onPath('open', toPath(path), toFlags(flags), toMode(mode, 0o666)).returning();

/** @type {(fd: unknown) => Plan} */
const close = (fd) => onOpen('close', toDescriptor(fd));

/**
 * Runs `use` on a descriptor: the one given, or one that is opened for it and closed afterwards.
 * @param {Path | number} file
 * @param {number} flags
 * @param {number} mode
 * @param {(fd: number) => Plan} use
 * @param {AbortSignal} [signal]
 * @returns {Steps}
 */
function* withFile(file, flags, mode, use, signal) {
  checkAborted(signal);
  if (typeof file === 'number') return yield use(toDescriptor(file));
  const fd = yield onPath('open', file, flags, mode).returning();
  let result;
  try {
    result = yield use(fd);
  } catch (error) {
    yield onOpen('close', fd).ignoring(() => true);
    throw error;
  }
  yield onOpen('close', fd);
  return result;
}

/** @type {(view: ArrayBufferView, offset: number, length: number) => Uint8Array} */
const part = (view, offset, length) => new Uint8Array(view.buffer, view.byteOffset + offset, length);

/** @param {number} size */
const tooLarge = (size) =>
  errors().codedError(RangeError, 'ERR_FS_FILE_TOO_LARGE', `File size (${size}) is greater than 2 GiB`);

/** @type {(fd: number, options: Options) => Steps} */
function* readToEnd(fd, { encoding, signal }) {
  const Buffer = buffers();
  const { 1: mode, 8: statedSize } = yield onOpen('fstat', fd).returning();
  // Pipes have no size, and files under /proc claim to be empty.
  const size = (mode & 0o170000) === 0o100000 ? statedSize : 0;
  if (size > LARGEST_FILE) throw tooLarge(size);
  let bytes = Buffer.allocUnsafeSlow(size || CHUNK);
  let filled = 0;
  while (size === 0 || filled < size) {
    checkAborted(signal);
    if (filled === bytes.length) {
      if (filled === LARGEST_FILE) throw tooLarge(filled + 1);
      bytes = Buffer.concat([bytes], Math.min(2 * filled, LARGEST_FILE));
    }
    const room = Math.min(bytes.length - filled, signal ? CHUNK_BETWEEN_ABORT_CHECKS : LARGEST_FILE);
    const count = yield onOpen('read', fd, [part(bytes, filled, room)], CURRENT_POSITION).returning();
    if (count === 0) break;
    filled += count;
  }
  if (encoding) return bytes.toString(encoding, 0, filled);
  return filled === bytes.length ? bytes : Buffer.from(bytes.subarray(0, filled));
}

/** @type {(file: unknown, options?: any) => Plan} */
function readFile(file, options = undefined) {
  options = toOptions(options);
  const source = isDescriptor(file) ? file : toPath(file);
  return withFile(source, toFlags(options.flag, 'options.flag'), 0o666, (fd) => readToEnd(fd, options), options.signal);
}

/** @type {(path: any, options?: any) => Plan} */
function readdir(path, options = undefined) {
  const { encoding, recursive, withFileTypes } = toOptions(options);
  path = toPath(path);
  if (toSwitch(recursive, 'options.recursive') || withFileTypes) {
    return require('./dirent.js').list(path, encoding, Boolean(recursive), Boolean(withFileTypes));
  }
  const exact = needsBytes(encoding);
  return onPath('scandir', path, 0).returning((/** @type {string[]} */ entries) => {
    const names = entries.filter((_, index) => index % 2 === 0);
    return exact ? names.map((name) => encodeName(name, encoding)) : names;
  }, exact);
}

module.exports = { CURRENT_POSITION, access, close, existsSync, open, part, readFile, readdir, withFile };
