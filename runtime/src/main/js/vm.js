// node:vm
const realms = internalBinding('vm');
const { codedError, invalidArgType, notImplemented } = require('./internal/errors.js');
const {
  validateArray,
  validateBoolean,
  validateBuffer,
  validateInt32,
  validateObject,
  validateOneOf,
  validateString,
  validateUint32,
} = require('./internal/validators.js');
const { contextify, realmOf } = require('./internal/vm/contexts.js');
const { USE_MAIN_CONTEXT_DEFAULT_LOADER, registerImporter } = require('./internal/vm/imports.js');

/** @typedef {Record<string, any>} Options */

const DONT_CONTEXTIFY = Symbol('vm_context_no_contextify');

/** @type {(options?: Options | string) => Options} */
const withFilename = (options) => (typeof options === 'string' ? { filename: options } : { ...options });

/** @type {(error: unknown) => unknown} */
const withExcerpt = (error) => require('./internal/source-excerpt.js').decorate(error);

/**
 * @param {string} code
 * @param {Options} options
 * @param {string} defaultName
 * @param {() => unknown} referrer
 */
function originOf(code, options, defaultName, referrer) {
  validateObject(options, 'options');
  const { filename = defaultName, lineOffset = 0, columnOffset = 0, cachedData, produceCachedData = false } = options;
  validateString(filename, 'options.filename');
  validateInt32(lineOffset, 'options.lineOffset');
  validateInt32(columnOffset, 'options.columnOffset');
  if (cachedData !== undefined) validateBuffer(cachedData, 'options.cachedData');
  validateBoolean(produceCachedData, 'options.produceCachedData');
  return {
    filename,
    lineOffset,
    columnOffset,
    importer: registerImporter(options.importModuleDynamically, code, referrer),
  };
}

/**
 * GraalJS has no code cache. These say so in the way that callers already expect of V8.
 * @param {Options} options
 */
function cacheOutcome({ cachedData, produceCachedData }) {
  if (cachedData !== undefined) return { cachedDataRejected: true };
  return produceCachedData ? { cachedDataProduced: false } : {};
}

/** @param {unknown} object */
function isContext(object) {
  if (object === null || typeof object !== 'object') throw invalidArgType('object', 'Object', object);
  return realmOf(object) !== undefined;
}

/** @param {object} context */
function realmOfContext(context) {
  if (!isContext(context)) throw invalidArgType('contextifiedObject', 'vm.Context', context);
  return realmOf(context);
}

/**
 * @param {object | symbol} [sandbox]
 * @param {Options} [options]
 * @returns {object}
 */
function createContext(sandbox = {}, options = {}) {
  if (sandbox !== DONT_CONTEXTIFY && isContext(sandbox)) return /** @type {object} */ (sandbox);
  validateObject(options, 'options');
  const { name = '', origin = '', codeGeneration = {}, microtaskMode } = options;
  validateString(name, 'options.name');
  validateString(origin, 'options.origin');
  validateObject(codeGeneration, 'options.codeGeneration');
  const { strings = true, wasm = true } = codeGeneration;
  validateBoolean(strings, 'options.codeGeneration.strings');
  validateBoolean(wasm, 'options.codeGeneration.wasm');
  validateOneOf(microtaskMode, 'options.microtaskMode', ['afterEvaluate', undefined]);
  if (!strings) throw notImplemented('A vm context with codeGeneration.strings off');
  if (microtaskMode) throw notImplemented('A vm context with its own microtask queue (microtaskMode)');
  return contextify(typeof sandbox === 'symbol' ? undefined : sandbox);
}

/**
 * @param {object | symbol | undefined} sandbox
 * @param {Options} [options] of runInNewContext
 */
function createContextForRun(sandbox, options) {
  const {
    contextName: name,
    contextOrigin: origin,
    contextCodeGeneration: codeGeneration,
    microtaskMode,
  } = options ?? {};
  if (name !== undefined) validateString(name, 'options.contextName');
  if (origin !== undefined) validateString(origin, 'options.contextOrigin');
  if (codeGeneration !== undefined) validateObject(codeGeneration, 'options.contextCodeGeneration');
  return createContext(sandbox, { name, origin, codeGeneration, microtaskMode });
}

class Script {
  /** @type {WeakMap<JavaHandle<'ScriptRealm'>, JavaHandle<'Script'>>} by realm, since compiled code adapts to the one it runs in */
  #compiled = new WeakMap();
  /** @type {JavaHandle<'Script'> | undefined} compiled to check the syntax, and free for any realm to take */
  #unused;
  #code;
  #origin;

  /**
   * @param {string} code
   * @param {Options | string} [options]
   */
  constructor(code, options = {}) {
    const settings = typeof options === 'string' ? { filename: options } : options;
    this.#code = `${code}`;
    this.#origin = originOf(this.#code, settings, 'evalmachine.<anonymous>', () => this);
    try {
      this.#unused = realms.compileScript(this.#origin, this.#code);
    } catch (error) {
      throw withExcerpt(error);
    }
    Object.assign(this, cacheOutcome(settings));
  }

  get sourceMapURL() {
    return this.#code.includes('sourceMappingURL=')
      ? [...this.#code.matchAll(/\/\/[#@] sourceMappingURL=(\S+)\s*$/gm)].at(-1)?.[1]
      : undefined;
  }

  /** @param {Options} [options] */
  runInThisContext(options) {
    return this.#run(realms.mainRealm, options);
  }

  /**
   * @param {object} context
   * @param {Options} [options]
   */
  runInContext(context, options) {
    return this.#run(realmOfContext(context), options);
  }

  /**
   * @param {object | symbol} [sandbox]
   * @param {Options} [options]
   */
  runInNewContext(sandbox, options) {
    return this.runInContext(createContextForRun(sandbox, options), options);
  }

  /** @returns {Buffer} an empty cache, which is rejected when given back */
  createCachedData() {
    return require('./buffer.js').Buffer.alloc(0);
  }

  /**
   * @param {JavaHandle<'ScriptRealm'>} realm
   * @param {Options} [options]
   */
  #run(realm, options = {}) {
    validateObject(options, 'options');
    const { timeout, displayErrors = true, breakOnSigint = false } = options;
    if (timeout !== undefined) validateUint32(timeout, 'options.timeout', 1);
    validateBoolean(displayErrors, 'options.displayErrors');
    validateBoolean(breakOnSigint, 'options.breakOnSigint');
    if (!this.#compiled.has(realm)) {
      this.#compiled.set(realm, this.#unused ?? realms.compileScript(this.#origin, this.#code));
      this.#unused = undefined;
    }
    try {
      return realms.runScript(realm, this.#compiled.get(realm), timeout);
    } catch (error) {
      throw displayErrors ? withExcerpt(error) : error;
    }
  }
}

/**
 * @param {string} code
 * @param {string[]} [params]
 * @param {Options} [options]
 * @returns {Function}
 */
function compileFunction(code, params = [], options = {}) {
  validateString(code, 'code');
  validateArray(params, 'params');
  params.forEach((param, index) => {
    validateString(param, `params[${index}]`);
    if (!isIdentifier(param))
      throw codedError(
        SyntaxError,
        'ERR_INVALID_ARG_VALUE',
        `The parameter name ${JSON.stringify(param)} is not an identifier`,
      );
  });
  const origin = originOf(code, options, '', () => result);
  const { parsingContext, contextExtensions = [] } = options;
  if (parsingContext !== undefined && !realmOf(parsingContext))
    throw invalidArgType('options.parsingContext', 'Context', parsingContext);
  validateArray(contextExtensions, 'options.contextExtensions');
  for (const [index, extension] of contextExtensions.entries())
    validateObject(extension, `options.contextExtensions[${index}]`);
  let compiled;
  try {
    compiled = realms.compileFunction(
      realmOf(parsingContext) ?? realms.mainRealm,
      origin,
      code,
      params.join(', '),
      contextExtensions.length,
    );
  } catch (error) {
    throw withExcerpt(error);
  }
  /** @type {Function} */
  const result = contextExtensions.length > 0 ? compiled.call([...contextExtensions]) : compiled;
  // The engine knows only the body as the function's source.
  Object.defineProperty(result, 'toString', {
    value: () => `function (${params.join(', ')}) {\n${code}\n}`,
    writable: true,
    configurable: true,
  });
  return Object.assign(result, cacheOutcome(options));
}

/** @param {string} name */
const isIdentifier = (name) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

module.exports = {
  Script,
  compileFunction,
  constants: Object.freeze({ __proto__: null, USE_MAIN_CONTEXT_DEFAULT_LOADER, DONT_CONTEXTIFY }),
  createContext,
  isContext,
  /** @type {(code: string, options?: Options | string) => Script} */
  createScript: (code, options) => new Script(code, options),
  measureMemory: () => Promise.reject(notImplemented('vm.measureMemory')),
  /** @type {(code: string, context: object, options?: Options | string) => unknown} */
  runInContext(code, context, options) {
    realmOfContext(context);
    return new Script(code, withFilename(options)).runInContext(context, withFilename(options));
  },
  /** @type {(code: string, sandbox?: object | symbol, options?: Options | string) => unknown} */
  runInNewContext: (code, sandbox, options) =>
    new Script(code, withFilename(options)).runInNewContext(sandbox, withFilename(options)),
  /** @type {(code: string, options?: Options | string) => unknown} */
  runInThisContext: (code, options) => new Script(code, withFilename(options)).runInThisContext(withFilename(options)),
};
