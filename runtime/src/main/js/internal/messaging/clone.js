// structuredClone, and the rules for what may be transferred.
const { codedError } = require('../errors.js');
const { decode } = require('./decode.js');
const { dataCloneError, encode, portEndpoints } = require('./encode.js');

const { hasExternalMemory } = internalBinding('addons');
const { kindOf } = internalBinding('util/types');
const { repack } = internalBinding('messaging');

/** @type {WeakSet<object>} */
const untransferable = new WeakSet();

/** @type {(value: any) => boolean} */
const isUntransferable = (value) =>
  untransferable.has(value) || hasExternalMemory(value) || require('../buffer/allocation.js').isPool(value);

/** @type {(value: any) => boolean} */
const isIterableObject = (value) => typeof value === 'object' && typeof value?.[Symbol.iterator] === 'function';

/** @type {(message: string) => Error} */
const badType = (message) => codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);

/** @param {any[]} transfers */
function checkTransfers(transfers) {
  const seen = new Set();
  for (const item of transfers) {
    const endpoint = portEndpoints.get(item);
    if (isUntransferable(item)) throw dataCloneError('Cannot transfer object of unsupported type.');
    if (!endpoint && kindOf(item) !== 'ArrayBuffer') throw dataCloneError('Found invalid value in transferList.');
    if (seen.has(item))
      throw dataCloneError(`Transfer list contains duplicate ${endpoint ? 'MessagePort' : 'ArrayBuffer'}`);
    if (endpoint && !endpoint.isOpen) throw dataCloneError('MessagePort in transfer list is already detached');
    if (!endpoint && item.detached) throw dataCloneError('Cannot transfer object of unsupported type.');
    seen.add(item);
  }
}

/**
 * Nothing is detached unless all of the value can be cloned.
 * @param {unknown} value
 * @param {any[]} transfers
 * @returns {[tokens: unknown[], buffers: ArrayBuffer[]]} the arguments with which Java packs it
 */
function prepare(value, transfers) {
  if (transfers.length === 0) return [encode(value, transfers), transfers];
  checkTransfers(transfers);
  const ports = transfers.filter((item) => portEndpoints.has(item));
  const tokens = encode(value, ports);
  // A getter in the value may have closed or detached something.
  checkTransfers(transfers);
  for (const port of ports) portEndpoints.get(port).abandon();
  return [tokens, transfers.filter((item) => !portEndpoints.has(item))];
}

/**
 * @param {any} given the second argument of postMessage
 * @returns {unknown[]}
 */
function toTransfers(given) {
  if (given == null) return [];
  if (typeof given !== 'object') throw badType('Optional transferList argument must be an iterable');
  if (isIterableObject(given)) return [...given];
  if (given.transfer === undefined) return [];
  if (!isIterableObject(given.transfer)) throw badType('Optional options.transfer argument must be an iterable');
  return [...given.transfer];
}

/**
 * @param {unknown} value
 * @param {{ transfer?: Iterable<unknown> }} [options]
 */
function structuredClone(value, options = undefined) {
  if (arguments.length === 0) throw codedError(TypeError, 'ERR_MISSING_ARGS', 'The "value" argument must be specified');
  if (options != null && typeof options !== 'object')
    throw badType("Failed to execute 'structuredClone': Options cannot be converted to a dictionary");
  return decode(repack(...prepare(value, toTransfers({ transfer: options?.transfer })))).value;
}

module.exports = { isUntransferable, prepare, structuredClone, toTransfers, untransferable };
