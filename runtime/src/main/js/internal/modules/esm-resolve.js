// Turns what an import names into a URL.
const { hasOption } = require('../options.js');
const { isBuiltin, isLinked } = require('./builtins.js');
const { findMain, nodeModulesFolders, withExtension } = require('./commonjs-search.js');
const { hasEncodedSeparator, pathToUrl, resolveUrl, schemeOf, suffixOf, urlToPath } = require('./file-urls.js');
const { packageScope, readPackage, splitPackageSpecifier } = require('./package-json.js');
const { defaultConditions, resolveExport, resolveImport } = require('./package-maps.js');
const { DIRECTORY, FILE, folderOf, followLinks, isRelative, kindOf } = require('./paths.js');

const MAIN_EXTENSIONS = ['.js', '.json', '.node'];

const failures = () => require('./failures.js');

/**
 * @param {string} folder a package without "exports"
 * @param {string | undefined} main
 * @param {string} importer
 */
function resolveMain(folder, main, importer) {
  const file = findMain(folder, main, MAIN_EXTENSIONS) ?? withExtension(`${folder}/index`, MAIN_EXTENSIONS);
  if (!file) throw failures().cannotImport(`package '${folder}/${main ?? 'index.js'}'`, importer);
  return pathToUrl(file);
}

/**
 * @param {string} name
 * @param {string} importer
 */
function installedFolder(name, importer) {
  const folders = nodeModulesFolders(folderOf(importer)).map((parent) => `${parent}/${name}`);
  const folder = folders.find((candidate) => kindOf(candidate) === DIRECTORY);
  if (!folder) throw failures().cannotImport(`package '${name}'`, importer);
  return folder;
}

/**
 * @param {string} specifier a package's name, perhaps with a subpath
 * @param {string} importer a path
 * @param {string[]} conditions
 * @returns {string} a URL
 */
function resolvePackage(specifier, importer, conditions) {
  if (isBuiltin(specifier) && !specifier.startsWith('node:')) return `node:${specifier}`;
  const parts = splitPackageSpecifier(specifier);
  if (!parts) throw failures().invalidSpecifier(specifier, 'is not a valid package name', importer);
  const { name, subpath } = parts;
  let owner = packageScope(folderOf(importer));
  if (owner?.name !== name || owner.exports === undefined) {
    const folder = installedFolder(name, importer);
    owner = readPackage(folder, `"${specifier}" from ${importer}`);
    if (owner?.exports === undefined) {
      return subpath === '.'
        ? resolveMain(folder, owner?.main, importer)
        : resolveUrl(subpath, pathToUrl(`${folder}/`));
    }
  }
  return resolveUrl(resolveExport(owner, subpath, conditions, importer), pathToUrl(owner.file));
}

/**
 * @param {string} specifier
 * @param {string} parentUrl
 * @returns {string | undefined} a URL, which may lead nowhere
 */
function locate(specifier, parentUrl) {
  if (isBuiltin(specifier)) return specifier.startsWith('node:') ? specifier : `node:${specifier}`;
  if (isLinked(specifier)) return `linked:${specifier}`;
  if (specifier.startsWith('/') || isRelative(specifier)) return resolveUrl(specifier, parentUrl);
  const absolute = schemeOf(specifier) && resolveUrl(specifier);
  if (absolute) return absolute;
  if (!parentUrl.startsWith('file:')) return undefined;
  const importer = urlToPath(parentUrl);
  const conditions = defaultConditions('import');
  if (!specifier.startsWith('#')) return resolvePackage(specifier, importer, conditions);
  const owner = packageScope(folderOf(importer));
  const target = resolveImport(owner, specifier, conditions, importer, (name) =>
    resolvePackage(name, owner.file, conditions),
  );
  return target.startsWith('./') ? resolveUrl(target, pathToUrl(owner.file)) : target;
}

/**
 * @param {string} specifier
 * @param {string} importer
 * @returns {string} advice, if require() would have found a file
 */
function suggestion(specifier, importer) {
  const { Module, moduleAt } = require('./commonjs.js');
  let file;
  try {
    file = Module._resolveFilename(specifier, moduleAt(importer));
  } catch {
    return '';
  }
  let meant = pathToUrl(file);
  if (isRelative(specifier)) {
    const relative = require('../../path.js').relative(folderOf(importer), file);
    meant = relative.startsWith('../') ? relative : `./${relative}`;
  } else if (!specifier.startsWith('/') && file.includes('/node_modules/')) {
    meant = file.slice(file.lastIndexOf('/node_modules/') + '/node_modules/'.length);
  }
  return `\nDid you mean to import ${JSON.stringify(meant)}?`;
}

/**
 * @param {string} specifier
 * @param {string} parentUrl
 * @returns {string} the module's URL; for a file that is missing, the error holds it
 */
function resolveModule(specifier, parentUrl) {
  const url = locate(specifier, parentUrl);
  if (url === undefined) throw failures().unresolvable(specifier, parentUrl);
  if (!url.startsWith('file:')) return url;
  const importer = () => (parentUrl.startsWith('file:') ? urlToPath(parentUrl) : parentUrl);
  if (hasEncodedSeparator(url)) throw failures().encodedSeparator(url.slice('file://'.length), importer());
  const file = urlToPath(url);
  const kind = kindOf(file);
  if (kind === FILE) return hasOption('--preserve-symlinks') ? url : pathToUrl(followLinks(file)) + suffixOf(url);
  const isFolder = kind === DIRECTORY || file.endsWith('/');
  const context = importer() + suggestion(specifier, importer());
  throw isFolder
    ? failures().directoryImport(file, context, url)
    : failures().cannotImport(`module '${file}'`, context, url);
}

/**
 * @param {string} specifier
 * @param {string} parentUrl
 * @returns {string | undefined}
 */
function findPackageFile(specifier, parentUrl) {
  const isBare = !specifier.startsWith('/') && !isRelative(specifier) && !schemeOf(specifier);
  const name = isBare && parentUrl.startsWith('file:') ? splitPackageSpecifier(specifier)?.name : undefined;
  if (name) return readPackage(installedFolder(name, urlToPath(parentUrl)))?.file;
  const url = specifier.startsWith('/') ? pathToUrl(specifier) : locate(specifier, parentUrl);
  if (url === undefined) throw failures().unresolvable(specifier, parentUrl);
  return url.startsWith('file:') ? packageScope(folderOf(urlToPath(url)))?.file : undefined;
}

module.exports = { findPackageFile, resolveModule, resolvePackage };
