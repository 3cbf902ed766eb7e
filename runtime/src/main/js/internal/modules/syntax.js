// Tells ES modules from CommonJS by their syntax, where nothing else says which a file is.
const { compileFunction, locate } = internalBinding('modules/scripts');
const { hasOption } = require('../options.js');
const { PARAMETERS } = require('./commonjs.js');

const ONLY_IN_MODULES = [
  'Cannot use import statement outside a module',
  "Unexpected token 'export'",
  "Cannot use 'import.meta' outside a module",
];

/** @param {string} file */
const isTypeScript = (file) => ['.ts', '.cts', '.mts'].some((extension) => file.endsWith(extension));

/** @param {string} file */
const typeScriptUnavailable = (file) =>
  require('../errors.js').notImplemented(`Loading TypeScript (${file}) without compiling it first`);

/**
 * @param {any} error what compiling the source as CommonJS, or as a script, threw
 * @param {string} source
 * @param {string} name
 */
function suggestsModule(error, source, name) {
  if (!(error instanceof SyntaxError) || hasOption('--no-experimental-detect-module')) return false;
  if (ONLY_IN_MODULES.includes(error.message)) return true;
  // Top-level await, or a constant named like "require", fails in many ways.
  if (!source.includes('await') && !error.message.endsWith('already been declared')) return false;
  try {
    internalBinding('modules/records').parse(source, name);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {any} error what compiling the source as CommonJS threw
 * @param {string} source
 * @param {string} file
 * @param {string} [format] what the file was declared to be
 */
function rethrowUnlessModule(error, source, file, format) {
  if (!(error instanceof SyntaxError) || !locate(error)) throw error;
  if (isTypeScript(file) && format === undefined) throw typeScriptUnavailable(file);
  if (format === undefined && suggestsModule(error, source, file)) return;
  if (ONLY_IN_MODULES.includes(error.message)) {
    const remedy = 'Make sure to set "type": "module" in the nearest package.json file or use the .mjs extension.';
    process.emitWarning(`Failed to load the ES module: ${file}. ${remedy}`);
  }
  throw require('../source-excerpt.js').decorate(error);
}

/**
 * @param {string} source
 * @param {string} file
 * @returns {'module' | 'commonjs'}
 */
function detectFormat(source, file) {
  try {
    compileFunction(source, file, PARAMETERS);
    return 'commonjs';
  } catch (error) {
    return suggestsModule(error, source, file) ? 'module' : 'commonjs';
  }
}

module.exports = { detectFormat, isTypeScript, rethrowUnlessModule, suggestsModule, typeScriptUnavailable };
