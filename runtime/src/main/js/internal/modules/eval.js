// Programs that come as text rather than as a file.
const { compileScript, mainRealm, runScript } = internalBinding('vm');
const { compileFunction } = internalBinding('modules/scripts');
const { codedError, invalidArgValue } = require('../errors.js');
const { hasOption, optionValue } = require('../options.js');
const { builtinNames, loadBuiltin } = require('./builtins.js');
const { PARAMETERS, makeRequire, moduleAt } = require('./commonjs.js');
const { resolvePath } = require('./paths.js');

const esmMain = () => require('./esm-main.js');
const syntax = () => require('./syntax.js');

function inputType() {
  const type = optionValue('--input-type');
  if (type === undefined || type === 'module' || type === 'commonjs') return type;
  if (type.endsWith('-typescript')) throw syntax().typeScriptUnavailable(`--input-type=${type}`);
  throw invalidArgValue('--input-type', type, 'must be "module" or "commonjs"');
}

/** @type {(source: string) => string} */
const withoutMark = (source) => (source.startsWith('\uFEFF') ? source.slice(1) : source);

/**
 * Gives an object each built-in module as a property, loaded on first use.
 * @param {object} global
 */
function exposeBuiltins(global) {
  for (const name of builtinNames) {
    // The module has all that the global of that name has.
    if ((name in global && name !== 'crypto') || name.startsWith('_') || name.includes('/') || name.includes(':'))
      continue;
    Object.defineProperty(global, name, {
      get: () => loadBuiltin(name),
      set(value) {
        Object.defineProperty(global, name, { value, writable: true, enumerable: true, configurable: true });
      },
      enumerable: false,
      configurable: true,
    });
  }
}

/**
 * @param {string} source
 * @param {string} name
 * @returns {JavaHandle<'Script'> | undefined} the compiled script, unless the source is an ES module
 */
function compileUnlessModule(source, name) {
  const type = inputType();
  if (type === 'module') return undefined;
  try {
    return compileScript({ filename: name, lineOffset: 0, columnOffset: 0, importer: 0 }, source);
  } catch (error) {
    syntax().rethrowUnlessModule(error, source, name, type);
    return undefined;
  }
}

/**
 * @param {JavaHandle<'Script'>} script
 * @param {string} name
 * @param {boolean} print
 */
function runWithModuleGlobals(script, name, print) {
  const module = moduleAt(resolvePath(name), name);
  Object.assign(globalThis, {
    __filename: name,
    module,
    exports: module.exports,
    __dirname: '.',
    require: makeRequire(module),
  });
  const result = runScript(mainRealm, script);
  // At the end, so that a promise shows how it settled.
  if (print) process.on('exit', () => console.log(result));
}

/**
 * @param {string} text
 * @param {string} name
 * @param {boolean} print
 */
function evaluate(text, name, print) {
  const source = withoutMark(text);
  const script = compileUnlessModule(source, name);
  exposeBuiltins(globalThis);
  if (script && hasOption('--import')) {
    esmMain().runAfterImports(name, () => runWithModuleGlobals(script, name, print));
  } else if (script) {
    runWithModuleGlobals(script, name, print);
  } else if (print) {
    throw codedError(Error, 'ERR_EVAL_ESM_CANNOT_PRINT', '--print cannot be used with ESM input');
  } else {
    esmMain().runMainModule(require('./file-urls.js').pathToUrl(resolvePath('[eval1]')), source);
  }
}

/**
 * @param {string} text
 * @param {string} name
 * @param {string} [format]
 */
function check(text, name, format = inputType()) {
  const source = withoutMark(text);
  try {
    if (format !== 'module') {
      compileFunction(source, name, PARAMETERS);
      return;
    }
  } catch (error) {
    syntax().rethrowUnlessModule(error, source, name, format);
  }
  internalBinding('modules/records').parse(source, name);
}

module.exports = { check, evaluate, exposeBuiltins };
