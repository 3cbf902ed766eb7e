// The small functions of util that few programs call.
const { isPromise } = require('../../util/types.js');
const { invalidArgType, notImplemented, outOfRange } = require('../errors.js');
const { validateAbortSignal, validateNumber, validateOneOf } = require('../validators.js');

const systemErrors = () => require('../system-errors.js');

/** @type {(errno: number) => [name: string, message: string]} */
function describeErrno(errno) {
  validateNumber(errno, 'err');
  if (errno >= 0 || !Number.isSafeInteger(errno)) throw outOfRange('err', 'a negative integer', errno);
  const unknown = `Unknown system error ${errno}`;
  return systemErrors().errorMap().get(errno) ?? [unknown, unknown];
}

/** @param {number} errno */
exports.getSystemErrorName = (errno) => describeErrno(errno)[0];

/** @param {number} errno */
exports.getSystemErrorMessage = (errno) => describeErrno(errno)[1];

exports.getSystemErrorMap = () => new Map(systemErrors().errorMap());

/** @type {(errno: number, syscall: string, detail?: string) => Error} */
exports._errnoException = (errno, syscall, detail) => {
  const [code] = describeErrno(errno);
  return Object.assign(new Error(`${syscall} ${code}${detail ? ` ${detail}` : ''}`), { errno, code, syscall });
};

/** @type {(errno: number, syscall: string, address?: string, port?: number, local?: string) => Error} */
exports._exceptionWithHostPort = (errno, syscall, address, port, local) => {
  const detail = [port > 0 ? `${address}:${port}` : address, local && `- Local (${local})`].filter(Boolean).join(' ');
  return Object.assign(exports._errnoException(errno, syscall, detail), { address }, port ? { port } : {});
};

/** @param {string} signalCode */
exports.convertProcessSignalToExitCode = (signalCode) => {
  /** @type {Record<string, number>} */
  const signals = require('../constants.js').os.signals;
  validateOneOf(signalCode, 'signalCode', Object.keys(signals));
  return 128 + signals[signalCode];
};

/** @param {unknown} text */
exports.toUSVString = (text) => `${text}`.toWellFormed();

/** @param {Promise<unknown>} promise */
exports.markPromiseAsHandled = (promise) => {
  if (!isPromise(promise)) throw invalidArgType('promise', 'Promise', promise);
  Promise.prototype.then.call(promise, undefined, () => {});
};

/** @type {FinalizationRegistry<Disposable>} */
const collectedResources = new FinalizationRegistry((subscription) => subscription[Symbol.dispose]());

/** @type {(signal: AbortSignal, resource: object) => Promise<unknown>} stays pending if the resource is collected first */
exports.aborted = async (signal, resource) => {
  if (signal === undefined) throw invalidArgType('signal', 'AbortSignal', signal);
  validateAbortSignal(signal, 'signal');
  if (Object(resource) !== resource) throw invalidArgType('resource', 'Object', resource);
  if (signal.aborted) return undefined;
  const { promise, resolve } = Promise.withResolvers();
  collectedResources.register(resource, require('../../events.js').addAbortListener(signal, resolve));
  return promise;
};

/** @type {(name: string) => () => never} */
const missing = (name) => () => {
  throw notImplemented(`util.${name}`);
};

exports.setTraceSigInt = missing('setTraceSigInt');
exports.transferableAbortController = missing('transferableAbortController');
exports.transferableAbortSignal = missing('transferableAbortSignal');
