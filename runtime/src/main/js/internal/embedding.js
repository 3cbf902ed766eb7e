// The JavaScript half of the Java API: what is shorter to say here than with engine calls.
const entry = require('./modules/entry.js');
const lifecycle = require('./process/lifecycle.js');
const process = require('node:process');

const { then } = Promise.prototype;
const LISTED_MEMBERS = 12;
const SAMPLED_ELEMENTS = 16;

/** @type {Record<string, string>} the Java type of each typed array's elements */
const ELEMENT_TYPES = {
  Int16Array: 'short',
  Uint16Array: 'int',
  Int32Array: 'int',
  Uint32Array: 'long',
  BigInt64Array: 'long',
  BigUint64Array: 'long',
  Float16Array: 'float',
  Float32Array: 'float',
  Float64Array: 'double',
};

/** @type {(level?: string) => void} chooses the log level of what is written next */
let setLevel = () => {};

/** @type {WeakMap<object, object>} the Java exception behind each error that came from Java */
const javaOrigins = new WeakMap();

/** @type {(value: unknown, options?: object) => string} */
const inspect = (value, options) => require('node:util').inspect(value, options);

/** @param {(how: string, error?: unknown) => void} report hears why the runtime ends */
function watchEnd(report) {
  const { reallyExit } = /** @type {any} */ (process);
  Object.assign(process, {
    /** @param {number} code */
    reallyExit(code) {
      report(`ended, because a script called process.exit(${code})`);
      reallyExit(code);
    },
  });
  lifecycle.setFatalReporter((error) => {
    report('ended, because of an uncaught error', error);
    setLevel('ERROR');
    require('./stdio/output.js').writeDirect(2, `${require('./uncaught-report.js').formatUncaught(error).trimEnd()}\n`);
  });
}

/** @param {(level?: string) => void} report hears which console method is writing, since two streams cannot tell */
function reportLevels(report) {
  setLevel = report;
  const console = require('node:console');
  for (const name of /** @type {const} */ (['debug', 'error'])) {
    const print = console[name];
    console[name] = {
      /** @param {unknown[]} values */
      [name](...values) {
        report(name.toUpperCase());
        try {
          print(...values);
        } finally {
          report();
        }
      },
    }[name];
  }
}

/** @type {(root: string, code: string) => unknown} */
function evaluate(root, code) {
  if (!('require' in globalThis)) {
    const value = require('node:module').createRequire(`${root}/`);
    Object.defineProperty(globalThis, 'require', { value, writable: true, configurable: true });
  }
  const vm = require('node:vm');
  const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  return vm.runInThisContext(code, { filename: `${root}/[eval]`, importModuleDynamically });
}

/** @type {(root: string, script: string) => void} */
function runMain(root, script) {
  process.argv.splice(1, 0, require('node:path').resolve(root, script));
  entry.runMain(process.argv[1]);
}

/**
 * Reading an error can run getters that throw, and some thrown values cannot become text.
 * @param {any} error
 * @returns {unknown[]} its name, code, message, stack and cause
 */
function describeError(error) {
  try {
    if (typeof error?.message !== 'string') {
      return ['', undefined, typeof error === 'string' ? error : inspect(error), '', undefined];
    }
    const { name, code, message, stack, cause } = error;
    return [
      String(name ?? ''),
      code == null ? undefined : String(code),
      message,
      String(stack ?? ''),
      cause ?? undefined,
    ];
  } catch {
    return ['', undefined, 'A value was thrown that cannot be read', '', undefined];
  }
}

/** @type {(name: string, message: string, code: string | undefined, origin: object) => Error} */
function javaError(name, message, code, origin) {
  const error = new Error(message);
  Object.defineProperty(error, 'name', { value: name || 'Error', writable: true, configurable: true });
  Error.captureStackTrace(error, javaError);
  javaOrigins.set(error, origin);
  return code === undefined ? error : Object.assign(error, { code });
}

/** @type {(object: any, name: string) => TypeError} */
function missingMember(object, name) {
  const methods = new Set();
  const roots = [null, Object.prototype, Function.prototype];
  for (let owner = Object(object); !roots.includes(owner); owner = Object.getPrototypeOf(owner)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && key !== 'constructor') methods.add(key);
    }
  }
  const list = [...methods].slice(0, LISTED_MEMBERS).join(', ') + (methods.size > LISTED_MEMBERS ? ', ...' : '');
  return new TypeError(`${name} is not a function of ${describe(object)}, which has ${list || 'no methods'}`);
}

/** @param {any} value */
function describe(value) {
  return typeof value === 'object' ? `an instance of ${value.constructor?.name ?? 'Object'}` : `a ${typeof value}`;
}

/**
 * @param {object} value
 * @returns {string | undefined} its shape, if it is of a class on which conversions and overloads agree
 */
function builtinShapeOf(value) {
  if (Array.isArray(value)) return 'array';
  if (value instanceof ArrayBuffer) return 'bytes';
  if (value instanceof Set) return 'set';
  if (value instanceof Map) return 'map';
  return value instanceof Date ? 'date' : undefined;
}

/**
 * Stricter than `shapeOf`, because Java named no type: what a copy would not do justice to stays a `JsValue`.
 * @param {any} value
 * @returns {string} its shape if it is plain data, and otherwise 'other'
 */
function dataShapeOf(value) {
  if (typeof value !== 'object') return 'other';
  if (value instanceof Uint8Array) return 'bytes';
  const shape = builtinShapeOf(value);
  if (shape === 'date' && Number.isNaN(value.getTime())) return 'other';
  return shape ?? ([null, Object.prototype].includes(Object.getPrototypeOf(value)) ? 'plain' : 'other');
}

/**
 * @param {any} value
 * @returns {string} what an object is, as far as the choice among overloads cares
 */
function shapeOf(value) {
  if (typeof value === 'function') return 'function';
  if (ArrayBuffer.isView(value)) return elementOf(value) === undefined ? 'bytes' : 'numbers';
  const shape = builtinShapeOf(value);
  if (shape !== undefined) return shape;
  if (value instanceof SharedArrayBuffer) return 'bytes';
  if (value instanceof Error) return 'error';
  if (Symbol.iterator in value) return 'iterable';
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? 'plain' : 'instance';
}

/** @type {(view: any) => string | undefined} */
const elementOf = (view) => ELEMENT_TYPES[view[Symbol.toStringTag]];

/** @type {(value: object, numbered: boolean) => unknown[]} */
function keysAndValuesOf(value, numbered) {
  if (value instanceof Map) return [...value].flat();
  return Object.entries(value).flatMap(([key, one]) => [
    numbered && String(Number(key)) === key ? Number(key) : key,
    one,
  ]);
}

module.exports = {
  dataShapeOf,
  describe,
  elementOf,
  reportLevels,
  shapeOf,
  describeError,
  evaluate,
  import: entry.importFrom,
  inspect,
  javaError,
  missingMember,
  require: entry.requireFrom,
  runMain,
  watchEnd,
  emitExit() {
    lifecycle.emitExit();
    return lifecycle.finalCode();
  },
  prepareEvaluation: () => [require('node:module'), require('node:vm')],
  /** @type {(collection: unknown[] | Set<unknown>) => unknown[]} */
  sampleOf: (collection) => collection.values().take(SAMPLED_ELEMENTS).toArray(),
  /** @type {(object: object) => number} */
  countKeys: (object) => Object.keys(object).length,
  bufferPrototype: () => require('node:buffer').Buffer.prototype,
  newDeferred: () => Promise.withResolvers(),
  /** @type {(callback: Function, value: number) => Function} */
  withLength: (callback, value) => Object.defineProperty(callback, 'length', { value }),
  /** @type {(time: number) => Date} */
  newDate: (time) => new Date(time),
  /** @type {(error: any) => object | undefined} */
  javaOrigin: (error) => javaOrigins.get(error),
  /** @type {(object: object, name: string) => boolean} */
  has: (object, name) => name in object,
  /** @type {(object: Record<string, unknown>, name: string, value: unknown) => unknown} */
  assign: (object, name, value) => (object[name] = value),
  /** @type {(Class: new (...args: unknown[]) => object, args: unknown[]) => object} */
  construct: (Class, args) => new Class(...args),
  /** @type {(value: any) => unknown[] | undefined} */
  elementsOf: (value) =>
    Array.isArray(value) ? value : value?.[Symbol.iterator] && typeof value === 'object' ? [...value] : undefined,
  /** @type {(value: any) => unknown} */
  iteratorOf: (value) => value[Symbol.iterator],
  keysAndValuesOf,
  /** @type {(promise: Promise<unknown>) => void} */
  markHandled: (promise) => void then.call(promise, undefined, () => {}),
  /** @type {(value: unknown, settle: (fulfilled: boolean, outcome: unknown) => void) => Promise<void>} */
  async whenSettled(value, settle) {
    let fulfilled = true;
    try {
      value = await value;
    } catch (error) {
      fulfilled = false;
      value = error;
    }
    settle(fulfilled, value);
  },
};
