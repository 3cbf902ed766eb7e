// Errors that come from the system. Numbers are libuv's, so they are negative.
const binding = internalBinding('util/errors');

/** @typedef {Error & Record<string, any>} SystemError */

/** @type {Map<number, [string, string]>} what Node knows and older releases of libuv do not */
const RECENT = new Map([
  [-8, ['ENOEXEC', 'exec format error']],
  [-49, ['EUNATCH', 'protocol driver not attached']],
  [-61, ['ENODATA', 'no data available']],
]);

/** The system's own errors, those of getaddrinfo, and those that libuv adds. */
const RANGES = [
  [1, 133],
  [3000, 3014],
  [4000, 4095],
];

/** @type {(errno: number) => string} */
const errorName = (errno) => RECENT.get(errno)?.[0] ?? binding.name(errno);

/** @type {(errno: number) => string} */
const errorMessage = (errno) => RECENT.get(errno)?.[1] ?? binding.message(errno);

/** @type {(errno: number) => boolean} */
const isKnown = (errno) => !errorName(errno).startsWith('Unknown');

/** @returns {Map<number, [string, string]>} the name and message of every error */
function errorMap() {
  const map = new Map();
  for (const [first, last] of RANGES) {
    for (let errno = -first; errno >= -last; errno--) {
      if (isKnown(errno)) map.set(errno, [errorName(errno), errorMessage(errno)]);
    }
  }
  return map;
}

/**
 * @param {{ errno: number, syscall: string, path?: unknown, dest?: unknown, message?: string }} details
 * @returns {SystemError} such as "ENOENT: no such file or directory, open 'a'"
 */
function uvException({ errno, syscall, path, dest, message = errorMessage(errno) }) {
  const code = errorName(errno);
  const from = path === undefined ? '' : ` '${path}'`;
  const to = dest === undefined ? '' : ` -> '${dest}'`;
  /** @type {SystemError} */
  const error = new Error(`${code}: ${message}, ${syscall}${from}${to}`);
  Error.captureStackTrace(error, uvException);
  Object.assign(error, { errno, code, syscall });
  if (path !== undefined) error.path = String(path);
  if (dest !== undefined) error.dest = String(dest);
  return error;
}

/**
 * @param {number} errno
 * @param {string} syscall
 * @param {string} [detail]
 * @returns {SystemError} such as "kill ESRCH"
 */
function errnoException(errno, syscall, detail) {
  const code = errorName(errno);
  const error = new Error(detail ? `${syscall} ${code} ${detail}` : `${syscall} ${code}`);
  Error.captureStackTrace(error, errnoException);
  return Object.assign(error, { errno, code, syscall });
}

/**
 * @param {string} code such as ERR_FS_EISDIR
 * @param {string} summary
 * @param {{ errno: number, code: string, message: string, syscall: string, path?: unknown, dest?: unknown }} info
 * @returns {SystemError} one named SystemError, with the details in `info`
 */
function systemError(code, summary, info) {
  const from = info.path === undefined ? '' : ` ${info.path}`;
  const to = info.dest === undefined ? '' : ` => ${info.dest}`;
  const message = `${summary}: ${info.syscall} returned ${info.code} (${info.message})${from}${to}`;
  const error = require('./errors.js').codedError(NamedSystemError, code, message);
  Object.assign(error, { info, errno: info.errno, syscall: info.syscall });
  if (info.path !== undefined) error.path = String(info.path);
  if (info.dest !== undefined) error.dest = String(info.dest);
  return error;
}

const NamedSystemError = class SystemError extends Error {};
Object.defineProperty(NamedSystemError.prototype, 'name', { value: 'SystemError', writable: true, configurable: true });

module.exports = { errnoException, errorMap, errorMessage, errorName, systemError, uvException };
