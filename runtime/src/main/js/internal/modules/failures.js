// The errors of resolving and loading modules, worded as Node words them.
const { codedError } = require('../errors.js');

/** @typedef {import('./package-maps.js').Lookup} Lookup */

/** @type {(importer?: string) => string} */
const from = (importer) => (importer ? ` imported from ${importer}` : '');

/** @param {string} name */
exports.unknownBuiltin = (name) => codedError(Error, 'ERR_UNKNOWN_BUILTIN_MODULE', `No such built-in module: ${name}`);

/** @type {(file: string, context?: string, detail?: string) => Error} */
exports.invalidPackageConfig = (file, context, detail) => {
  const message = `Invalid package config ${file}${context ? ` while importing ${context}` : ''}.${detail ? ` ${detail}` : ''}`;
  return codedError(Error, 'ERR_INVALID_PACKAGE_CONFIG', message);
};

/** @type {(lookup: Lookup, detail: string) => Error} */
exports.invalidPackageMap = ({ owner, importer }, detail) =>
  exports.invalidPackageConfig(owner.file, importer && require('./file-urls.js').pathToUrl(importer), detail);

/** @param {Lookup} lookup */
exports.mixedExports = (lookup) =>
  exports.invalidPackageMap(
    lookup,
    `"exports" cannot contain some keys starting with '.' and some not. ` +
      'The exports object must either be an object of package subpath keys or an object of main entry condition name keys only.',
  );

/** @type {(lookup: Lookup, key: string, target: unknown) => Error} */
exports.invalidTarget = ({ owner, field, importer }, key, target) => {
  const text = String(target);
  const shown = JSON.stringify(text);
  const subject = key === '.' ? `main target ${shown} defined` : `target ${shown} defined for '${key}'`;
  const hint = field === 'exports' && text !== '' && !text.startsWith('./') ? '; targets must start with "./"' : '';
  const message = `Invalid "${field}" ${subject} in the package config ${owner.file}${from(importer)}${hint}`;
  return codedError(Error, 'ERR_INVALID_PACKAGE_TARGET', message);
};

/** @type {(request: string, reason: string, importer?: string) => Error} */
exports.invalidSpecifier = (request, reason, importer) =>
  codedError(TypeError, 'ERR_INVALID_MODULE_SPECIFIER', `Invalid module "${request}" ${reason}${from(importer)}`);

/** @type {(request: string, importer?: string) => Error} */
exports.encodedSeparator = (request, importer) =>
  exports.invalidSpecifier(request, 'must not include encoded "/" or "\\" characters', importer);

/** @type {(lookup: Lookup, key: string) => Error} */
exports.invalidPatternMatch = ({ owner, field, request, importer }, key) =>
  exports.invalidSpecifier(
    request,
    `request is not a valid match in pattern "${key}" for the "${field}" resolution of ${owner.file}`,
    importer,
  );

/** @param {Lookup} lookup */
exports.notExported = ({ owner, request, importer }) => {
  const problem =
    request === '.' ? 'No "exports" main defined' : `Package subpath '${request}' is not defined by "exports"`;
  return codedError(Error, 'ERR_PACKAGE_PATH_NOT_EXPORTED', `${problem} in ${owner.file}${from(importer)}`);
};

/** @param {Lookup} lookup */
exports.importNotDefined = ({ owner, request, importer }) => {
  const message = `Package import specifier "${request}" is not defined${owner ? ` in package ${owner.file}` : ''}${from(importer)}`;
  return codedError(TypeError, 'ERR_PACKAGE_IMPORT_NOT_DEFINED', message);
};

/** @type {(request: string, properties?: object, detail?: string) => Error} */
exports.cannotRequire = (request, properties, detail = '') =>
  Object.assign(new Error(`Cannot find module '${request}'${detail}`), { code: 'MODULE_NOT_FOUND' }, properties);

/** @type {(what: string, importer: string, url?: string) => Error} */
exports.cannotImport = (what, importer, url) =>
  codedError(Error, 'ERR_MODULE_NOT_FOUND', `Cannot find ${what}${from(importer)}`, url ? { url } : {});

/** @type {(folder: string, importer: string, url: string) => Error} */
exports.directoryImport = (folder, importer, url) =>
  codedError(
    Error,
    'ERR_UNSUPPORTED_DIR_IMPORT',
    `Directory import '${folder}' is not supported resolving ES modules${from(importer)}`,
    { url },
  );

/** @type {(specifier: string, parentUrl: string) => Error} */
exports.unresolvable = (specifier, parentUrl) => {
  const message = `Failed to resolve module specifier "${specifier}" from "${parentUrl}": Invalid relative URL or base scheme is not hierarchical.`;
  return codedError(TypeError, 'ERR_UNSUPPORTED_RESOLVE_REQUEST', message);
};

/** @param {string} scheme */
exports.unsupportedScheme = (scheme) => {
  const message = `Only URLs with a scheme in: file, data, and node are supported by the default ESM loader. Received protocol '${scheme}'`;
  return codedError(Error, 'ERR_UNSUPPORTED_ESM_URL_SCHEME', message);
};

/** @type {(extension: string, file: string) => Error} */
exports.unknownExtension = (extension, file) =>
  codedError(TypeError, 'ERR_UNKNOWN_FILE_EXTENSION', `Unknown file extension "${extension}" for ${file}`);

/** @type {(format: string, url: string) => Error} */
exports.unknownFormat = (format, url) =>
  codedError(RangeError, 'ERR_UNKNOWN_MODULE_FORMAT', `Unknown module format: ${format} for URL ${url}`);

/** @type {(key: string, value: string, url: string) => Error} */
exports.unsupportedAttribute = (key, value, url) =>
  codedError(
    TypeError,
    'ERR_IMPORT_ATTRIBUTE_UNSUPPORTED',
    `Import attribute "${key}" with value "${value}" is not supported in ${url}`,
  );

/** @param {string} url */
exports.missingJsonAttribute = (url) =>
  codedError(TypeError, 'ERR_IMPORT_ATTRIBUTE_MISSING', `Module "${url}" needs an import attribute of "type: json"`);

/** @param {string} url */
exports.notJson = (url) =>
  codedError(TypeError, 'ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE', `Module "${url}" is not of type "json"`);

/** @type {(action: string, importer?: string) => Error} */
exports.requireCycle = (action, importer) =>
  codedError(Error, 'ERR_REQUIRE_CYCLE_MODULE', `Cannot ${action} in a cycle.${importer ? ` (from ${importer})` : ''}`);

/** @type {(file: string, importer?: string) => Error} */
exports.requireAsync = (file, importer) => {
  const problem = 'require() cannot be used on an ESM graph with top-level await. Use import() instead.';
  return codedError(
    Error,
    'ERR_REQUIRE_ASYNC_MODULE',
    `${problem}\nRequired module: ${file}${importer ? `\nRequire stack:\n- ${importer}` : ''}`,
  );
};

/** @type {(file: string, importer?: string) => Error} */
exports.requireDisabled = (file, importer) => {
  const remedy = `Instead change the require of ${file} to a dynamic import() which is available in all CommonJS modules.`;
  return codedError(
    Error,
    'ERR_REQUIRE_ESM',
    `require() of ES Module ${file}${importer ? ` from ${importer}` : ''} not supported.\n${remedy}`,
  );
};
