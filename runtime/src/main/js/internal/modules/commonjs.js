// The Module class. Tools replace its underscored members, so each step calls the next through them.
const { compileFunction } = internalBinding('modules/scripts');
const { hasOption } = require('../options.js');
const { isBuiltin, isLinked, loadBuiltin, loadLinked, replacedReadFileSync } = require('./builtins.js');
const { findFile, findInOwnPackage, globalFolders, nodeModulesFolders } = require('./commonjs-search.js');
const { packageScope } = require('./package-json.js');
const { extensionOf, folderOf, isRelative, readSource, resolvePath } = require('./paths.js');

/** @typedef {{ paths?: string[], conditions?: Iterable<string> }} ResolveOptions */
/** @typedef {(module: Module, filename: string) => void} Handler */

const PARAMETERS = 'exports, require, module, __filename, __dirname';
const WRAPPER = [`(function (${PARAMETERS}) { `, '\n});'];

/** @type {WeakMap<Module, Module | null | undefined>} */
const parents = new WeakMap();

/** @type {Map<string, string>} the file that a request from a folder led to */
const shortcuts = new Map();

/** @type {string[] | undefined} */
let searchedLast;

const errors = () => require('../errors.js');
const failures = () => require('./failures.js');

/** @type {(value: unknown, name: string) => void} */
const checkString = (value, name) => {
  if (typeof value !== 'string') throw errors().invalidArgType(name, 'string', value);
};

/**
 * @constructor
 * @param {string} [id]
 * @param {Module | null} [parent]
 */
function Module(id = '', parent = undefined) {
  this.id = id;
  this.path = folderOf(id);
  /** @type {any} */
  this.exports = {};
  /** @type {string | null} */
  this.filename = null;
  this.loaded = false;
  /** @type {Module[]} */
  this.children = [];
  /** @type {string[] | undefined} */
  this.paths;
  parents.set(this, parent);
  parent?.children?.push(this);
}

Object.defineProperty(Module.prototype, 'parent', {
  get() {
    return parents.get(this);
  },
  set(parent) {
    parents.set(this, parent);
  },
  configurable: true,
});

/** @type {Record<string, Module>} */
Module._cache = Object.create(null);
/** @type {Record<string, string>} */
Module._pathCache = Object.create(null);
/** @type {Record<string, Handler>} */
Module._extensions = Object.create(null);
Module._nodeModulePaths = nodeModulesFolders;
Module.wrapper = [...WRAPPER];

/** @type {(script: string) => string} */
const wrap = (script) => Module.wrapper[0] + script + Module.wrapper[1];
Module.wrap = wrap;

Module._initPaths = () => {
  searchedLast = hasOption('--no-global-search-paths') ? [] : globalFolders();
  Object.assign(Module, { globalPaths: [...searchedLast] });
};

/** @type {(request: string, parent?: Partial<Module> | null) => string[] | null} */
Module._resolveLookupPaths = (request, parent) => {
  if (isBuiltin(request)) return null;
  if (isRelative(request)) return parent?.id && parent.filename ? [folderOf(parent.filename)] : ['.'];
  if (!searchedLast) Module._initPaths();
  return [...(parent?.paths ?? []), ...searchedLast];
};

/** @type {(request: string, paths?: string[] | null, isMain?: boolean, conditions?: string[]) => string | false} */
Module._findPath = (request, paths, isMain, conditions) => {
  const folders = request.startsWith('/') ? [''] : (paths ?? []);
  const key = `${request}\0${folders.join('\0')}${conditions ? `\0\0${conditions}` : ''}`;
  const file =
    Module._pathCache[key] ??
    findFile(request, folders, { extensions: Object.keys(Module._extensions), isMain, conditions });
  if (file) Module._pathCache[key] = file;
  return file ?? false;
};

/**
 * @param {string} request
 * @param {unknown} starts the "paths" option of require.resolve
 */
function lookupPathsFrom(request, starts) {
  if (!Array.isArray(starts)) throw errors().invalidArgValue('options.paths', starts);
  if (starts.some((start) => typeof start !== 'string'))
    throw errors().invalidArgType('paths', 'array of strings', starts);
  if (isRelative(request)) return starts.map((start) => resolvePath(start));
  return [
    ...new Set(
      starts.flatMap((start) => Module._resolveLookupPaths(request, { paths: Module._nodeModulePaths(start) })),
    ),
  ];
}

/** @type {(request: string, parent?: Module | null, isMain?: boolean, options?: ResolveOptions) => string} */
Module._resolveFilename = (request, parent, isMain, options) => {
  if (isBuiltin(request) || isLinked(request)) return request;
  const paths =
    options?.paths === undefined
      ? Module._resolveLookupPaths(request, parent)
      : lookupPathsFrom(request, options.paths);
  const conditions = options?.conditions && [...options.conditions];
  const importer = parent?.filename ?? (parent?.id === '<repl>' ? `${process.cwd()}/` : undefined);
  const isBare = !request.startsWith('/') && !isRelative(request);
  const file =
    (importer && isBare && findInOwnPackage(request, importer, conditions)) ||
    Module._findPath(request, paths, isMain, conditions);
  if (file) return file;
  const requireStack = [];
  for (let module = parent; module; module = parents.get(module)) requireStack.push(module.filename || module.id);
  throw failures().cannotRequire(
    request,
    { requireStack },
    requireStack.length > 0 ? `\nRequire stack:\n- ${requireStack.join('\n- ')}` : '',
  );
};

/** @type {(request: string, parent?: Module | null, isMain?: boolean) => any} */
Module._load = (request, parent, isMain) => {
  if (request.startsWith('node:')) return loadBuiltin(request);
  const shortcut = parent ? `${parent.path}\0${request}` : undefined;
  let file = shortcuts.get(shortcut);
  if (file === undefined || Module._cache[file] === undefined) file = Module._resolveFilename(request, parent, isMain);
  let module = Module._cache[file];
  if (module === undefined) {
    if (isBuiltin(file)) return loadBuiltin(file);
    if (isLinked(file)) return loadLinked(file);
    module = loadFile(file, parent, isMain);
  } else if (parent?.children && !parent.children.includes(module)) {
    parent.children.push(module);
  }
  if (parent) shortcuts.set(shortcut, file);
  return module.exports;
};

/**
 * @param {string} file
 * @param {Module | null} [parent]
 * @param {boolean} [isMain]
 */
function loadFile(file, parent, isMain) {
  const module = new Module(file, parent);
  if (isMain) {
    module.id = '.';
    Object.assign(process, { mainModule: module });
  }
  Module._cache[file] = module;
  let failed = true;
  try {
    module.load(file);
    failed = false;
  } finally {
    if (failed) {
      delete Module._cache[file];
      const index = parent?.children?.indexOf(module) ?? -1;
      if (index >= 0) parent.children.splice(index, 1);
    }
  }
  return module;
}

/**
 * @param {string} file
 * @returns {string} its longest extension that has a handler, such as ".test.js"
 */
function handledExtension(file) {
  for (let dot = file.indexOf('.', file.lastIndexOf('/') + 2); dot >= 0; dot = file.indexOf('.', dot + 1)) {
    if (Module._extensions[file.slice(dot)]) return file.slice(dot);
  }
  return '.js';
}

/** @param {string} filename */
Module.prototype.load = function (filename) {
  this.filename ??= filename;
  this.paths ??= Module._nodeModulePaths(folderOf(filename));
  Module._extensions[handledExtension(filename)](this, filename);
  this.loaded = true;
};

/** @param {string} id */
Module.prototype.require = function (id) {
  checkString(id, 'id');
  if (id === '') throw errors().invalidArgValue('id', id, 'must be a non-empty string');
  return Module._load(id, this, false);
};

/**
 * @param {string} source
 * @param {string} filename
 * @returns {Function}
 */
function compileWrapper(source, filename) {
  if (Module.wrap === wrap && wrap('') === WRAPPER.join('')) return compileFunction(source, filename, PARAMETERS);
  const { constants, runInThisContext } = require('../../vm.js');
  const options = {
    filename,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    displayErrors: false,
  };
  return /** @type {Function} */ (
    runInThisContext(Module.wrap(source.startsWith('#!') ? `//${source}` : source), options)
  );
}

/**
 * @param {string} source
 * @param {string} filename
 * @param {string} [format] "module" or "commonjs"; the syntax decides if there is none
 */
Module.prototype._compile = function (source, filename, format) {
  let body;
  try {
    if (format !== 'module') body = compileWrapper(source, filename);
  } catch (error) {
    require('./syntax.js').rethrowUnlessModule(error, source, filename, format);
  }
  if (!body) return require('./esm-require.js').loadAsModule(this, source, filename);
  return body.call(this.exports, this.exports, makeRequire(this), this, filename, folderOf(filename));
};

/**
 * @param {string} file
 * @returns {'module' | 'commonjs' | undefined} what the extension or the package says that the file is
 */
function declaredFormat(file) {
  const extension = extensionOf(file);
  if (extension === '.mjs') return 'module';
  if (extension === '.cjs') return 'commonjs';
  return extension === '.js' ? packageScope(folderOf(file))?.type : undefined;
}

/** @param {string} file */
function readModule(file) {
  // Tools change what gets loaded by replacing fs.readFileSync.
  const text = replacedReadFileSync()?.(file, 'utf8');
  if (text == null) return readSource(file);
  // Only the bytes tell whether that letter is a substitute, and reading them gives the warning.
  if (text.includes('\uFFFD')) internalBinding('modules/sources').readText(file);
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** @type {Handler} */
Module._extensions['.js'] = (module, filename) => {
  module._compile(readModule(filename), filename, declaredFormat(filename));
};

/** @type {(text: string, name: string) => unknown} */
function parseJson(text, name) {
  try {
    return JSON.parse(text);
  } catch (error) {
    error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** @type {Handler} */
Module._extensions['.json'] = (module, filename) => {
  module.exports = parseJson(readModule(filename), filename);
};

/** @type {Handler} */
Module._extensions['.node'] = (module, filename) => process.dlopen(module, filename);

/**
 * @param {Module} module
 * @returns {NodeJS.Require}
 */
function makeRequire(module) {
  /** @param {string} id */
  function require(id) {
    return module.require(id);
  }
  /** @type {(request: string, options?: ResolveOptions) => string} */
  const resolve = (request, options) => {
    checkString(request, 'request');
    return Module._resolveFilename(request, module, false, options);
  };
  /** @param {string} request */
  const paths = (request) => {
    checkString(request, 'request');
    return Module._resolveLookupPaths(request, module);
  };
  const members = {
    resolve: Object.assign(resolve, { paths }),
    main: process.mainModule,
    extensions: Module._extensions,
    cache: Module._cache,
  };
  return Object.assign(require, /** @type {any} */ (members));
}

/**
 * @param {string} filename
 * @param {string} [id]
 * @returns {Module} a module that has no file, from which to require others
 */
function moduleAt(filename, id = filename) {
  const module = new Module(id);
  module.filename = filename;
  module.paths = Module._nodeModulePaths(folderOf(filename));
  return module;
}

let isPreloading = false;
Object.defineProperty(Module.prototype, 'isPreloading', { get: () => isPreloading, configurable: true });

/** @param {string[]} requests */
Module._preloadModules = (requests) => {
  if (!Array.isArray(requests) || requests.length === 0) return;
  const parent = new Module('internal/preload', null);
  parent.paths = Module._nodeModulePaths('.');
  isPreloading = true;
  try {
    for (const request of requests) parent.require(request);
  } finally {
    isPreloading = false;
  }
};

module.exports = { Module, PARAMETERS, declaredFormat, makeRequire, moduleAt, parseJson };
