// The few path operations that the loaders need, so that start-up does not parse node:path.
const { kindOf, realPath, readText } = internalBinding('modules/sources');

const FILE = 1;
const DIRECTORY = 2;

/**
 * @param {string} base a folder, itself resolved against the current directory
 * @param {string} [path]
 * @returns {string} an absolute path with no dot segments and no trailing slash
 */
function resolvePath(base, path = '') {
  let joined = path.startsWith('/') || base === '' ? path : `${base}/${path}`;
  if (!joined.startsWith('/')) joined = `${process.cwd()}/${joined}`;
  const kept = [];
  for (const segment of joined.split('/')) {
    if (segment === '..') kept.pop();
    else if (segment !== '' && segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}`;
}

/** @param {string} path */
function folderOf(path) {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash || 1);
}

/** @param {string} path */
function extensionOf(path) {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot) : '';
}

/** @param {string} specifier */
function isRelative(specifier) {
  return specifier === '.' || specifier === '..' || specifier.startsWith('./') || specifier.startsWith('../');
}

/**
 * @param {string} file
 * @returns {string} its text, without a byte-order mark
 */
function readSource(file) {
  const text = readText(file);
  if (typeof text === 'string') return text;
  throw require('../system-errors.js').uvException({ errno: text, syscall: 'open', path: file });
}

/** @type {(path: string) => string} the path itself if it leads nowhere, as a pipe's name does */
const followLinks = (path) => realPath(path) ?? path;

module.exports = { DIRECTORY, FILE, extensionOf, folderOf, followLinks, isRelative, kindOf, readSource, resolvePath };
