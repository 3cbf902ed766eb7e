// Runs the formatter of node-inspect-extracted on the engine's own knowledge of values.
// runtime/bundle/inspect.mjs has cut it out of its bundle; it asks for what it needs by webpack's module numbers.
const types = require('../../util/types.js');
const { invalidArgType } = require('../errors.js');
const { validateString } = require('../validators.js');

const binding = internalBinding('util/types');

const TypedArray = Object.getPrototypeOf(Uint8Array);
const uncurryThis = Function.prototype.bind.bind(Function.prototype.call);

/** The classes of the language. Their toString and prototype properties are not worth showing; Buffer's and URL's are. */
const LANGUAGE_GLOBALS =
  'AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean DataView Date Error EvalError ' +
  'FinalizationRegistry Float16Array Float32Array Float64Array Function Int16Array Int32Array Int8Array Intl Iterator JSON Map Math ' +
  'Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError ' +
  'URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet';

/** @type {Record<string, any>} */
const globals = globalThis;
/** @type {Record<string, any>} */
const language = Object.fromEntries(LANGUAGE_GLOBALS.split(' ').map((name) => [name, globals[name]]));
/** @type {Record<string, any>} */
const owners = { ...language, TypedArray };

/** @type {Record<string, unknown>} */
const irregularPrimordials = {
  ...owners,
  globalThis: language,
  uncurryThis,
  internalBinding: () => ({ hasIntl: false }),
  SafeMap: Map,
  SafeSet: Set,
  SafeStringIterator: String,
  ArrayPrototypePushApply: (/** @type {unknown[]} */ list, /** @type {unknown[]} */ items) =>
    items.forEach((item) => list.push(item)),
};

/** @type {(word: string) => string | symbol} "IndexOf" is indexOf, and "SymbolSplit" is Symbol.split */
function keyOf(word) {
  return word.startsWith('Symbol')
    ? owners.Symbol[keyOf(word.slice('Symbol'.length))]
    : word[0].toLowerCase() + word.slice(1);
}

/** @type {(name: string) => unknown} reads names such as MathMax, MapPrototype, MapPrototypeEntries and MapPrototypeGetSize */
function primordial(name) {
  if (name in irregularPrimordials) return irregularPrimordials[name];
  let end = name.length;
  while (end > 0 && !Object.hasOwn(owners, name.slice(0, end))) end--;
  const owner = owners[name.slice(0, end)];
  if (!name.startsWith('Prototype', end)) return owner[keyOf(name.slice(end))];
  const member = name.slice(end + 'Prototype'.length);
  if (member === '') return owner.prototype;
  const method = Object.getOwnPropertyDescriptor(owner.prototype, keyOf(member))?.value;
  return uncurryThis(method ?? Object.getOwnPropertyDescriptor(owner.prototype, keyOf(member.slice('Get'.length))).get);
}

/** @type {WeakMap<object, number>} */
const externalIds = new WeakMap();
let externalCount = 0;

const ONLY_ENUMERABLE = 2;

const engine = {
  constants: { ALL_PROPERTIES: 0, ONLY_ENUMERABLE, kPending: 0, kRejected: 2 },
  getPromiseDetails: binding.promiseDetails,
  /** @type {(value: object, withHandler?: boolean) => unknown} */
  getProxyDetails(value, withHandler = true) {
    const details = binding.proxyDetails(value);
    return withHandler ? details : details?.[0];
  },
  /** @type {(value: object, filter: number) => (string | symbol)[]} */
  getOwnNonIndexProperties(value, filter) {
    /** @type {(string | symbol)[]} */
    const keys = binding.nonIndexKeys(value);
    return filter === ONLY_ENUMERABLE
      ? keys.filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
      : keys;
  },
  /** @type {(value: object, isIterator?: boolean) => unknown[]} the engine cannot list a weak collection */
  previewEntries: (value, isIterator) => (isIterator ? binding.remainingEntries(value) : []),
  /** @type {(value: object) => string} for an object whose prototypes name no constructor */
  getConstructorName(value) {
    if (typeof value === 'function') return 'Function';
    if (Array.isArray(value)) return 'Array';
    const kind = binding.kindOf(value);
    return kind === 'Other' ? 'Object' : kind;
  },
  /** @type {(value: object) => number} Node shows an address, which serves only to tell externals apart */
  getExternalValue(value) {
    if (!externalIds.has(value)) externalIds.set(value, ++externalCount);
    return externalIds.get(value);
  },
};

const ALLOW_ARRAY = 2;

/** @type {Record<number, unknown>} */
const modules = {
  683: new Proxy({}, { get: (_target, name) => primordial(String(name)) }),
  727: engine,
  499: types,
  101: {
    customInspectSymbol: Symbol.for('nodejs.util.inspect.custom'),
    isError: (/** @type {unknown} */ value) => types.isNativeError(value) || value instanceof Error,
    join: uncurryThis(Array.prototype.join),
    // eslint-disable-next-line no-control-regex
    removeColors: (/** @type {string} */ text) => text.replace(/\x1b\[\d\d?m/g, ''),
  },
  778: { isStackOverflowError: (/** @type {Error} */ error) => error?.message === 'Maximum call stack size exceeded' },
  123: (/** @type {unknown} */ holds) => {
    if (!holds) throw new Error('util.inspect met a value that it cannot show');
  },
  947: { BuiltinModule: { exists: () => true } },
  302: {
    kValidateObjectAllowArray: ALLOW_ARRAY,
    validateString,
    /** @type {(value: unknown, name: string, allowed?: number) => void} */
    validateObject(value, name, allowed) {
      const isObject =
        typeof value === 'object' && value !== null && (allowed === ALLOW_ARRAY || !Array.isArray(value));
      if (!isObject) throw invalidArgType(name, 'Object', value);
    },
  },
  812: {
    pathToFileURL: (/** @type {string} */ file) => ({ href: `file://${encodeURI(file)}` }),
    // Read only for an object that has an href.
    get URL() {
      return require('node:url').URL;
    },
  },
  537: { h: { prototype: { hexSlice } } },
};

/** @type {(this: Uint8Array, start: number, end: number) => string} */
function hexSlice(start, end) {
  return Array.from(this.subarray(start, end), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** @type {{ exports: any }} */
const formatter = { exports: {} };
/** @type {any} */
const instantiate = require('../../vendor/inspect.js');
instantiate(require('./inspect.js').inspect)(formatter, formatter.exports, (/** @type {number} */ id) => modules[id]);
// The package colours the parts of a regular expression, as Node does only from version 25.
formatter.exports.inspect.styles.regexp = 'red';

module.exports = formatter.exports;
