// node:module
const { builtinNames, isBuiltin } = require('./internal/modules/builtins.js');
const { Module, makeRequire, moduleAt } = require('./internal/modules/commonjs.js');

const COMPILE_CACHE_STATUS = Object.freeze({ __proto__: null, FAILED: 0, ENABLED: 1, ALREADY_ENABLED: 2, DISABLED: 3 });

const errors = () => require('./internal/errors.js');
const fileUrls = () => require('./internal/modules/file-urls.js');

/**
 * @param {any} location
 * @returns {string | undefined} the path that an absolute path or a file URL names
 */
function pathOf(location) {
  if (typeof location === 'string' && location.startsWith('/')) return location;
  const text = typeof location === 'string' ? location : location?.href;
  try {
    return text.startsWith('file:') ? fileUrls().urlToPath(fileUrls().resolveUrl(text)) : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string | URL} filename */
function createRequire(filename) {
  const path = pathOf(filename);
  if (path === undefined)
    throw errors().invalidArgValue(
      'filename',
      filename,
      'must be a file URL object, file URL string, or absolute path string',
    );
  return makeRequire(moduleAt(path.endsWith('/') ? `${path}noop.js` : path));
}

/**
 * @param {string | URL} specifier
 * @param {string | URL} [base]
 * @returns {string | undefined} a package's own package.json, or the nearest to a file
 */
function findPackageJSON(specifier, base) {
  if (specifier === undefined) throw errors().missingArgs('specifier');
  if (base !== undefined && pathOf(base) === undefined) throw errors().invalidArgType('base', 'string', base);
  return require('./internal/modules/esm-resolve.js').findPackageFile(
    `${specifier}`,
    base === undefined ? 'data:' : fileUrls().pathToUrl(pathOf(base)),
  );
}

/** @type {(name: string) => () => never} */
const unavailable = (name) =>
  function () {
    throw errors().notImplemented(`module.${name}`);
  };

Module._initPaths();

module.exports = Object.assign(Module, {
  Module,
  builtinModules: Object.freeze([...builtinNames]),
  constants: Object.freeze({ __proto__: null, compileCacheStatus: COMPILE_CACHE_STATUS }),
  createRequire,
  findPackageJSON,
  isBuiltin,
  runMain: (/** @type {string} */ file) => require('./internal/modules/entry.js').startFile(file),
  syncBuiltinESMExports: () => require('./internal/modules/esm-load.js').refreshBuiltins(),

  // Programs call these at start and go on without the feature, as they do when Node reports that it is off.
  enableCompileCache: () => ({
    status: COMPILE_CACHE_STATUS.FAILED,
    message: errors().notImplemented('The compile cache').message,
  }),
  flushCompileCache() {},
  getCompileCacheDir: () => /** @type {undefined} */ (undefined),
  findSourceMap: () => /** @type {undefined} */ (undefined),
  getSourceMapsSupport: () => ({ enabled: false, nodeModules: false, generatedCode: false }),

  SourceMap: unavailable('SourceMap'),
  register: unavailable('register'),
  registerHooks: unavailable('registerHooks'),
  setSourceMapsSupport: unavailable('setSourceMapsSupport'),
  stripTypeScriptTypes: unavailable('stripTypeScriptTypes'),
});
