// Searches the disk for what require() names.
const { hasOption } = require('../options.js');
const { packageScope, readPackage, splitPackageSpecifier } = require('./package-json.js');
const { DIRECTORY, FILE, folderOf, followLinks, isRelative, kindOf, resolvePath } = require('./paths.js');

/** @typedef {import('./package-json.js').Package} Package */

const failures = () => require('./failures.js');
const packageMaps = () => require('./package-maps.js');

/** @type {(file: string, isMain?: boolean) => string} */
const canonical = (file, isMain) =>
  hasOption(isMain ? '--preserve-symlinks-main' : '--preserve-symlinks') ? file : followLinks(file);

/**
 * @param {string} stem
 * @param {string[]} extensions
 */
function withExtension(stem, extensions) {
  for (const extension of extensions) {
    if (kindOf(stem + extension) === FILE) return stem + extension;
  }
  return undefined;
}

/**
 * @param {string} folder
 * @param {string | undefined} main
 * @param {string[]} extensions
 * @returns {string | undefined} the file that a package's "main" field means
 */
function findMain(folder, main, extensions) {
  if (!main) return undefined;
  const stem = resolvePath(folder, main);
  return withExtension(stem, ['', ...extensions]) ?? withExtension(`${stem}/index`, extensions);
}

/**
 * @param {string} folder
 * @param {string[]} extensions
 * @param {string} request
 */
function findInFolder(folder, extensions, request) {
  const owner = readPackage(folder);
  const main = owner?.main;
  const named = findMain(folder, main, extensions);
  if (named) return named;
  const index = withExtension(resolvePath(folder, 'index'), extensions);
  if (main && !index) {
    const advice = '. Please verify that the package.json has a valid "main" entry';
    throw failures().cannotRequire(resolvePath(folder, main), { path: owner.file, requestPath: request }, advice);
  } else if (main) {
    const warning = `Invalid 'main' field in '${owner.file}' of '${main}'. Please either fix that or report it to the module author`;
    process.emitWarning(warning, 'DeprecationWarning', 'DEP0128');
  }
  return index;
}

/**
 * @param {Package} owner
 * @param {string} target a URL from one of the package's maps
 * @param {string} [importer]
 */
function fileOfTarget(owner, target, importer) {
  let file;
  if (target.startsWith('./') && packageMaps().readsAsPath(target) && !target.endsWith('/')) {
    file = resolvePath(owner.folder, target);
  } else {
    const { hasEncodedSeparator, pathToUrl, resolveUrl, urlToPath } = require('./file-urls.js');
    const url = resolveUrl(target, pathToUrl(owner.file));
    if (hasEncodedSeparator(url)) throw failures().encodedSeparator(url, importer);
    file = urlToPath(url);
  }
  if (kindOf(file) !== FILE) throw failures().cannotRequire(file, { path: owner.file });
  return canonical(file);
}

/**
 * @param {Package} owner
 * @param {string} subpath
 * @param {string[]} [conditions]
 * @param {string} [importer]
 */
function findExport(owner, subpath, conditions = packageMaps().defaultConditions('require'), importer = undefined) {
  return fileOfTarget(owner, packageMaps().resolveExport(owner, subpath, conditions, importer), importer);
}

/**
 * @param {string} request
 * @param {string[]} folders where to look, in order
 * @param {{ extensions: string[], isMain?: boolean, conditions?: string[] }} options
 * @returns {string | undefined}
 */
function findFile(request, folders, { extensions, isMain, conditions }) {
  const isPath = request.startsWith('/') || isRelative(request);
  const bare = isPath ? undefined : splitPackageSpecifier(request);
  const namesFolder = ['', '.', '..'].includes(request.slice(request.lastIndexOf('/') + 1));
  for (const folder of folders) {
    if (!isPath && folder && kindOf(folder) !== DIRECTORY) continue;
    const owner = bare && readPackage(resolvePath(folder, bare.name));
    if (owner?.exports !== undefined) return findExport(owner, bare.subpath, conditions);
    const path = resolvePath(folder, request);
    const kind = kindOf(path);
    let file;
    if (!namesFolder) file = kind === FILE ? path : withExtension(path, extensions);
    if (!file && kind === DIRECTORY) file = findInFolder(path, extensions, request);
    if (file) return canonical(file, isMain);
  }
  return undefined;
}

/**
 * @param {string} request
 * @param {string} importer
 * @param {string[]} [conditions]
 * @returns {string | undefined} what the importer's own package makes of a #name, or of its own name
 */
function findInOwnPackage(request, importer, conditions) {
  const owner = packageScope(folderOf(importer));
  if (request.startsWith('#') && owner?.imports !== undefined) return findImport(owner, request, importer, conditions);
  if (owner?.exports === undefined || owner.name === undefined) return undefined;
  if (request !== owner.name && !request.startsWith(`${owner.name}/`)) return undefined;
  return findExport(owner, `.${request.slice(owner.name.length)}`, conditions, importer);
}

/**
 * @param {Package} owner
 * @param {string} name
 * @param {string} importer
 * @param {string[]} [conditions]
 */
function findImport(owner, name, importer, conditions = packageMaps().defaultConditions('require')) {
  /** @param {string} specifier */
  const resolvePackage = (specifier) => require('./esm-resolve.js').resolvePackage(specifier, owner.file, conditions);
  try {
    const target = packageMaps().resolveImport(owner, name, conditions, importer, resolvePackage);
    return target.startsWith('node:') ? target : fileOfTarget(owner, target, importer);
  } catch (error) {
    throw error?.code === 'ERR_MODULE_NOT_FOUND' ? failures().cannotRequire(name) : error;
  }
}

/**
 * @param {string} start
 * @returns {string[]} the node_modules folders that code in a folder can see, nearest first
 */
function nodeModulesFolders(start) {
  const folders = [];
  for (let folder = resolvePath(start); folder !== '/'; folder = folderOf(folder)) {
    if (!folder.endsWith('/node_modules')) folders.push(`${folder}/node_modules`);
  }
  return [...folders, '/node_modules'];
}

/** @returns {string[]} NODE_PATH, and the folders under the home and the installation */
function globalFolders() {
  const { HOME, NODE_PATH = '' } = process.env;
  const home = HOME ? [resolvePath(HOME, '.node_modules'), resolvePath(HOME, '.node_libraries')] : [];
  return [...NODE_PATH.split(':').filter(Boolean), ...home, resolvePath(process.execPath ?? '', '../../lib/node')];
}

module.exports = { findFile, findInOwnPackage, findMain, globalFolders, nodeModulesFolders, withExtension };
