// Finds the names that a CommonJS file exports, without running it.
const { Module, moduleAt } = require('./commonjs.js');
const { extensionOf, readSource } = require('./paths.js');

/** @type {Map<string, Set<string>>} */
const known = new Map();

/**
 * @param {string} source
 * @returns {{ exports: string[], reexports: string[] }}
 */
function scan(source) {
  try {
    return require('../../vendor/cjs-module-lexer.js').parse(source);
  } catch {
    // Running the file reports its syntax error better.
    return { exports: [], reexports: [] };
  }
}

/**
 * @param {string} request
 * @param {string} file
 * @returns {string | undefined} the script that a file passes on the exports of
 */
function reexportedScript(request, file) {
  try {
    const target = Module._resolveFilename(request, moduleAt(file));
    const extension = extensionOf(target);
    return target.startsWith('/') && (extension === '.js' || !Module._extensions[extension]) ? target : undefined;
  } catch {
    // The require() call may never run.
    return undefined;
  }
}

/**
 * @param {string} file
 * @returns {Set<string>}
 */
function exportedNames(file) {
  if (known.has(file)) return known.get(file);
  const { exports, reexports } = scan(readSource(file));
  const names = new Set(exports);
  known.set(file, names);
  for (const request of reexports) {
    const target = reexportedScript(request, file);
    for (const name of target ? exportedNames(target) : []) names.add(name);
  }
  return names;
}

module.exports = { exportedNames };
