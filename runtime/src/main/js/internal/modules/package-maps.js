// The "exports" and "imports" fields of package.json.
const { hasOption, optionValues } = require('../options.js');

/** @typedef {import('./package-json.js').Package} Package */

/**
 * @typedef {object} Lookup
 * @property {Package} owner
 * @property {'exports' | 'imports'} field
 * @property {string} request the subpath or the #name
 * @property {string[]} conditions
 * @property {string} [importer] the file that asks, for error messages
 * @property {(specifier: string) => string} [resolvePackage] follows an import that names a package
 */

/** @typedef {{ key: string, star?: string }} Match the map's key, and what its "*" stands for */

const failures = () => require('./failures.js');

/** @param {'require' | 'import'} kind */
function defaultConditions(kind) {
  const addons = hasOption('--no-addons') ? [] : ['node-addons'];
  return ['node', kind, 'module-sync', ...addons, ...optionValues('--conditions')];
}

/**
 * @param {object} map
 * @param {string} request
 * @returns {Match | undefined} the exact key, or else the pattern with the longest fixed start
 */
function bestMatch(map, request) {
  if (Object.hasOwn(map, request) && !request.includes('*') && !request.endsWith('/')) return { key: request };
  let best;
  let bestStart = -1;
  for (const key of Object.keys(map)) {
    const start = key.indexOf('*');
    if (start < 0 || start < bestStart || start !== key.lastIndexOf('*') || request.length < key.length) continue;
    if (start === bestStart && key.length <= best.key.length) continue;
    const ending = key.slice(start + 1);
    if (request.startsWith(key.slice(0, start)) && request.endsWith(ending)) {
      best = { key, star: request.slice(start, request.length - ending.length) };
      bestStart = start;
    }
  }
  return best;
}

/**
 * @param {string} path
 * @returns {boolean} whether a segment could lead out of the package
 */
function hasForbiddenSegment(path) {
  return path
    .replaceAll('\\', '/')
    .split('/')
    .some((segment) => {
      const plain = (
        segment.includes('%') ? require('./file-urls.js').decodeLeniently(segment) : segment
      ).toLowerCase();
      return plain === '.' || plain === '..' || plain === 'node_modules';
    });
}

/** @type {(target: string) => boolean} whether it means the same as a path and as a URL */
const readsAsPath = (target) =>
  target.at(-1) > ' ' && !['%', '?', '#', '\\', '\t', '\n', '\r'].some((mark) => target.includes(mark));

/**
 * A URL loses its tabs, line breaks and trailing blanks, and its path ends at "?" or "#". Any of these can hide a "..".
 * @param {Package} owner
 * @param {string} target
 */
function leavesPackage(owner, target) {
  if (readsAsPath(target)) return false;
  const { URL } = require('../../url.js');
  const folder = new URL('.', require('./file-urls.js').pathToUrl(owner.file));
  return !new URL(target, folder).pathname.startsWith(folder.pathname);
}

/**
 * @param {Lookup} lookup
 * @param {Match} match
 * @param {string} target
 */
function expandString(lookup, { key, star }, target) {
  const expanded = star === undefined ? target : target.split('*').join(star);
  if (!target.startsWith('./')) {
    const isPath = target.startsWith('../') || target.startsWith('/');
    if (!lookup.resolvePackage || isPath || require('./file-urls.js').schemeOf(target)) {
      throw failures().invalidTarget(lookup, key, target);
    }
    return lookup.resolvePackage(expanded);
  }
  if (hasForbiddenSegment(target.slice(2)) || leavesPackage(lookup.owner, target))
    throw failures().invalidTarget(lookup, key, target);
  if (star !== undefined && hasForbiddenSegment(star)) throw failures().invalidPatternMatch(lookup, key);
  return expanded;
}

/**
 * @param {Lookup} lookup
 * @param {Match} match
 * @param {unknown[]} targets
 */
function expandFirstValid(lookup, match, targets) {
  /** @type {Error | null | undefined} */
  let outcome = targets.length === 0 ? null : undefined;
  for (const target of targets) {
    try {
      const expanded = expand(lookup, match, target);
      if (typeof expanded === 'string') return expanded;
      if (expanded === null) outcome = null;
    } catch (error) {
      if (error?.code !== 'ERR_INVALID_PACKAGE_TARGET') throw error;
      outcome = error;
    }
  }
  if (outcome) throw outcome;
  return /** @type {null | undefined} */ (outcome);
}

/**
 * @param {Lookup} lookup
 * @param {Match} match
 * @param {any} target
 * @returns {string | null | undefined} null if the map forbids the request, undefined if no condition holds
 */
function expand(lookup, match, target) {
  if (typeof target === 'string') return expandString(lookup, match, target);
  if (target === null) return null;
  if (Array.isArray(target)) return expandFirstValid(lookup, match, target);
  if (typeof target !== 'object') throw failures().invalidTarget(lookup, match.key, target);
  const conditions = Object.keys(target);
  // Integer keys come first in any object, which loses the author's order.
  if (conditions.length > 0 && String(Number(conditions[0]) >>> 0) === conditions[0]) {
    throw failures().invalidPackageMap(lookup, '"exports" cannot contain numeric property keys.');
  }
  for (const condition of conditions) {
    if (condition !== 'default' && !lookup.conditions.includes(condition)) continue;
    const expanded = expand(lookup, match, target[condition]);
    if (expanded !== undefined) return expanded;
  }
  return undefined;
}

/**
 * @param {Lookup} lookup
 * @param {any} map
 */
function search(lookup, map) {
  const match = bestMatch(map, lookup.request);
  return match && expand(lookup, match, map[match.key]);
}

/**
 * @param {Package} owner
 * @param {string} subpath
 * @param {string[]} conditions
 * @param {string} [importer]
 * @returns {string} a URL relative to the package's folder, starting with "./"
 */
function resolveExport(owner, subpath, conditions, importer) {
  /** @type {Lookup} */
  const lookup = { owner, field: 'exports', request: subpath, conditions, importer };
  const { exports } = owner;
  const keys = typeof exports === 'string' || Array.isArray(exports) ? ['default'] : Object.keys(exports);
  const subpaths = keys.filter((key) => key.startsWith('.')).length;
  if (subpaths > 0 && subpaths < keys.length) throw failures().mixedExports(lookup);
  const target = search(lookup, subpaths === keys.length ? exports : { '.': exports });
  if (target == null) throw failures().notExported(lookup);
  return target;
}

/**
 * @param {Package | undefined} owner
 * @param {string} name starting with "#"
 * @param {string[]} conditions
 * @param {string} importer
 * @param {(specifier: string) => string} resolvePackage
 * @returns {string} a URL: relative to the package's folder, or what resolvePackage returned
 */
function resolveImport(owner, name, conditions, importer, resolvePackage) {
  if (name === '#' || name.endsWith('/')) {
    throw failures().invalidSpecifier(name, 'is not a valid internal imports specifier name', importer);
  }
  /** @type {Lookup} */
  const lookup = { owner, field: 'imports', request: name, conditions, importer, resolvePackage };
  const target = owner?.imports ? search(lookup, owner.imports) : undefined;
  if (target == null) throw failures().importNotDefined(lookup);
  return target;
}

module.exports = { defaultConditions, readsAsPath, resolveExport, resolveImport };
