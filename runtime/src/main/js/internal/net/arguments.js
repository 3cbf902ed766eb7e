// The argument forms that connect() and listen() share.
const { codedError } = require('../errors.js');
const { kindOf } = require('../stdio/output.js');
const { validateNumber } = require('../validators.js');

/** @type {(value: unknown) => value is string} */
const isPath = (value) => typeof value === 'string' && !(Number(value) >= 0);

/**
 * @param {any[]} args (options), (path) or (port, host), and then a callback
 * @returns {[Record<string, any>, (() => void) | null]}
 */
function normalizeArguments(args) {
  const [first, second] = args;
  const callback = typeof args.at(-1) === 'function' ? args.at(-1) : null;
  if (typeof first === 'object' && first !== null) return [first, callback];
  if (isPath(first)) return [{ path: first }, callback];
  if (args.length === 0) return [{}, callback];
  return [typeof second === 'string' ? { port: first, host: second } : { port: first }, callback];
}

/** @type {(fd: number) => 'TCP' | 'PIPE'} */
function socketKindOf(fd) {
  const kind = kindOf(fd);
  if (kind === 'tcp') return 'TCP';
  if (kind === 'pipe' || (kind === 'replaced' && fd > 0)) return 'PIPE';
  throw codedError(TypeError, 'ERR_INVALID_FD_TYPE', `Unsupported fd type: ${kind.toUpperCase()}`);
}

/** @type {(milliseconds: number, name: string) => number} */
function checkedDuration(milliseconds, name) {
  validateNumber(milliseconds, name);
  if (milliseconds < 0 || !Number.isFinite(milliseconds)) {
    throw require('../errors.js').outOfRange(name, 'a non-negative finite number', milliseconds);
  }
  return Math.min(milliseconds, 2 ** 31 - 1);
}

/** @param {string} path */
function refuseAbstractPath(path) {
  if (path.startsWith('\0')) throw require('../errors.js').notImplemented('A Unix socket in the abstract namespace');
}

module.exports = { checkedDuration, isPath, normalizeArguments, refuseAbstractPath, socketKindOf };
