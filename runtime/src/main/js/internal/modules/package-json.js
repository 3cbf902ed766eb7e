// Finds and reads package.json files, each once.
const { readText } = internalBinding('modules/sources');
const { folderOf } = require('./paths.js');

/**
 * @typedef {object} Package
 * @property {string} folder
 * @property {string} file
 * @property {string} [name]
 * @property {string} [main]
 * @property {'module' | 'commonjs'} [type]
 * @property {unknown} [exports]
 * @property {unknown} [imports]
 */

/** @type {Map<string, Package>} */
const packages = new Map();

/** @type {Map<string, Package | undefined>} */
const scopes = new Map();

/** @type {(value: unknown) => string | undefined} */
const stringOnly = (value) => (typeof value === 'string' ? value : undefined);

/**
 * @param {string} folder
 * @param {string} [context] how the reader came here, for an error message
 * @returns {Package | undefined}
 */
function readPackage(folder, context) {
  let found = packages.get(folder);
  if (found) return found;
  const file = folder === '/' ? '/package.json' : `${folder}/package.json`;
  const text = readText(file, (/** @type {string} */ flaw) => {
    // Node refuses such a file too. The warning remains if the error is caught.
    require('./flawed-files.js').warnOfFlaw(file, flaw);
    throw require('./failures.js').invalidPackageConfig(file, context, `It ${flaw}`);
  });
  if (typeof text !== 'string') return undefined;
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    // Reported below, like any other text that is not an object.
  }
  if (json === null || typeof json !== 'object' || Array.isArray(json)) {
    throw require('./failures.js').invalidPackageConfig(file, context);
  }
  const { name, main, type, exports, imports } = Object.setPrototypeOf(json, null);
  found = {
    folder,
    file,
    name: stringOnly(name),
    main: stringOnly(main),
    type: type === 'module' || type === 'commonjs' ? type : undefined,
    exports: typeof exports === 'string' || typeof exports === 'object' ? (exports ?? undefined) : undefined,
    imports: imports ?? undefined,
  };
  packages.set(folder, found);
  return found;
}

/**
 * @param {string} folder
 * @returns {Package | undefined} the nearest package at or above the folder, short of a node_modules
 */
function packageScope(folder) {
  if (scopes.has(folder)) return scopes.get(folder);
  if (folder.endsWith('/node_modules')) return undefined;
  const parent = folderOf(folder);
  const scope = readPackage(folder) ?? (parent === folder ? undefined : packageScope(parent));
  scopes.set(folder, scope);
  return scope;
}

/**
 * @param {string} specifier such as "@scope/name/file"
 * @returns {{ name: string, subpath: string } | undefined} the subpath is "." or starts with "./"
 */
function splitPackageSpecifier(specifier) {
  let end = specifier.indexOf('/');
  if (specifier.startsWith('@')) {
    if (end < 0) return undefined;
    end = specifier.indexOf('/', end + 1);
  }
  const name = end < 0 ? specifier : specifier.slice(0, end);
  if (name.startsWith('.') || name.includes('%') || name.includes('\\') || end === 0) return undefined;
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

module.exports = { packageScope, readPackage, splitPackageSpecifier };
