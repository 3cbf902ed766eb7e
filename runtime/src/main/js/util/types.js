// Type checks that ask the engine, so that neither a prototype nor Symbol.toStringTag can fool them.
const binding = internalBinding('util/types');

/** @type {(value: unknown) => string} */
const kindOf = binding.kindOf;

/** @typedef {(value: unknown) => boolean} Check */

const { get: readTag } = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
);

/** @type {(value: unknown) => string | undefined} */
const typedArrayName = Function.prototype.call.bind(readTag);

/** @type {(kind: string) => Check} */
const ofKind = (kind) => (value) => typeof value === 'object' && kindOf(value) === kind;

/** @type {(...kinds: string[]) => Check} */
const ofAnyKind =
  (...kinds) =>
  (value) =>
    typeof value === 'object' && kinds.includes(kindOf(value));

/** @type {(name: string) => Check} */
const typedArray = (name) => (value) => typedArrayName(value) === name;

/** @type {(brand: string) => Check} */
const branded = (brand) => (value) => typeof value === 'object' && value !== null && Symbol.for(brand) in value;

module.exports = {
  isAnyArrayBuffer: ofAnyKind('ArrayBuffer', 'SharedArrayBuffer'),
  isArgumentsObject: ofKind('Arguments'),
  isArrayBuffer: ofKind('ArrayBuffer'),
  isArrayBufferView: ArrayBuffer.isView,
  isAsyncFunction: binding.isAsyncFunction,
  isBigInt64Array: typedArray('BigInt64Array'),
  isBigIntObject: ofKind('BigInt'),
  isBigUint64Array: typedArray('BigUint64Array'),
  isBooleanObject: ofKind('Boolean'),
  isBoxedPrimitive: ofAnyKind('Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
  isCryptoKey: branded('gangway.CryptoKey'),
  isDataView: ofKind('DataView'),
  isDate: ofKind('Date'),
  isExternal: (/** @type {unknown} */ value) =>
    typeof value === 'object' && value !== null && internalBinding('addons').isExternal(value),
  isFloat16Array: typedArray('Float16Array'),
  isFloat32Array: typedArray('Float32Array'),
  isFloat64Array: typedArray('Float64Array'),
  isGeneratorFunction: binding.isGeneratorFunction,
  isGeneratorObject: ofKind('Generator'),
  isInt16Array: typedArray('Int16Array'),
  isInt32Array: typedArray('Int32Array'),
  isInt8Array: typedArray('Int8Array'),
  isKeyObject: branded('gangway.KeyObject'),
  isMap: ofKind('Map'),
  isMapIterator: ofKind('MapIterator'),
  isModuleNamespaceObject: ofKind('Module'),
  isNativeError: ofKind('Error'),
  isNumberObject: ofKind('Number'),
  isPromise: ofKind('Promise'),
  isProxy: (/** @type {unknown} */ value) => kindOf(value) === 'Proxy',
  isRegExp: ofKind('RegExp'),
  isSet: ofKind('Set'),
  isSetIterator: ofKind('SetIterator'),
  isSharedArrayBuffer: ofKind('SharedArrayBuffer'),
  isStringObject: ofKind('String'),
  isSymbolObject: ofKind('Symbol'),
  isTypedArray: (/** @type {unknown} */ value) => typedArrayName(value) !== undefined,
  isUint16Array: typedArray('Uint16Array'),
  isUint32Array: typedArray('Uint32Array'),
  isUint8Array: typedArray('Uint8Array'),
  isUint8ClampedArray: typedArray('Uint8ClampedArray'),
  isWeakMap: ofKind('WeakMap'),
  isWeakSet: ofKind('WeakSet'),
};
