// The ways in which the command line and the Java API start user code.
const { hasOption, optionValues } = require('../options.js');
const { Module, declaredFormat, moduleAt } = require('./commonjs.js');
const { packageScope } = require('./package-json.js');
const { extensionOf, folderOf, resolvePath } = require('./paths.js');

/** @type {(directory: string) => string} a file that is not there, from which to resolve */
const placeIn = (directory) => resolvePath(directory, '[embedder]');

let hasPreloaded = false;

/** Loads the modules given with --require, once. */
function preload() {
  if (hasPreloaded) return;
  hasPreloaded = true;
  Module._preloadModules(optionValues('--require'));
}

/** @param {string} file */
function mainFormat(file) {
  return extensionOf(file) === '' ? packageScope(folderOf(file))?.type : declaredFormat(file);
}

/** @param {string} [file] */
function startFile(file = process.argv[1]) {
  const path = resolvePath(file);
  const found = Module._findPath(path, null, true);
  if (found && (hasOption('--import') || mainFormat(found) === 'module')) {
    require('./esm-main.js').runMainModule(require('./file-urls.js').pathToUrl(found));
  } else {
    Module._load(path, null, true);
  }
}

/**
 * Runs the program in a file. An ES module starts later, in a microtask.
 * @param {string} file
 */
function runMain(file) {
  const path = resolvePath(file);
  if (process.argv[1] === file) process.argv[1] = path;
  preload();
  // A preloaded module may have replaced Module.runMain, which node:module defines.
  (Reflect.get(Module, 'runMain') ?? startFile)(path);
}

/**
 * Runs a program given as text, as -e, -p and standard input do.
 * @param {string} source
 * @param {{ print?: boolean, name?: string }} [options] the name is "[eval]" or "[stdin]"
 */
function evalMain(source, { print = false, name = '[eval]' } = {}) {
  preload();
  require('./eval.js').evaluate(source, name, print);
}

/**
 * Throws the SyntaxError of a program, without running it.
 * @param {string} file where it is; or only its name, such as "[stdin]", if the source is given
 * @param {string} [source]
 */
function checkSyntax(file, source) {
  preload();
  if (source !== undefined) return require('./eval.js').check(source, file);
  const found = Module._resolveFilename(resolvePath(file), null, true);
  return require('./eval.js').check(require('./paths.js').readSource(found), found, mainFormat(found));
}

/** @type {Map<string, InstanceType<typeof Module>>} */
const requirers = new Map();

/** @type {(directory: string, specifier: string) => unknown} */
function requireFrom(directory, specifier) {
  const place = placeIn(directory);
  if (!requirers.has(place)) requirers.set(place, moduleAt(place));
  return requirers.get(place).require(specifier);
}

/** @type {(directory: string, specifier: string) => Promise<object>} */
function importFrom(directory, specifier) {
  return require('./esm.js').importModule(specifier, require('./file-urls.js').pathToUrl(placeIn(directory)));
}

module.exports = { checkSyntax, evalMain, importFrom, preload, requireFrom, runMain, startFile };
