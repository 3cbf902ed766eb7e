// What the two flavours of path share.

/** @type {(value: unknown, name: string) => void} */
function checkString(value, name) {
  if (typeof value !== 'string') require('../validators.js').validateString(value, name);
}

/**
 * Removes empty and dot segments.
 * @param {string} path with forward slashes
 * @param {string} separator what joins the result
 * @param {boolean} mayClimb whether ".." may lead out of the start
 */
function collapse(path, separator, mayClimb) {
  const segments = path.split('/');
  /** @type {string[]} */
  const kept = [];
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    if (segment !== '..') {
      if (segment !== '' && segment !== '.') kept.push(segment);
    } else if (kept.length > 0 && kept[kept.length - 1] !== '..') {
      kept.pop();
    } else if (mayClimb) {
      kept.push(segment);
    }
  }
  return kept.join(separator);
}

/**
 * @param {string} path as it was given
 * @param {string} rest the path after any drive, with forward slashes
 * @param {string} [suffix] to remove, unless it is the whole of the segment
 */
function baseOf(path, rest, suffix) {
  if (suffix === path) return '';
  let end = rest.length;
  while (end > 0 && rest[end - 1] === '/') end--;
  const base = rest.slice(rest.lastIndexOf('/', end - 1) + 1, end);
  return suffix && base !== suffix && base.endsWith(suffix) ? base.slice(0, -suffix.length) : base;
}

/** @param {string} base */
function extensionOf(base) {
  const dot = base.lastIndexOf('.');
  return dot < 1 || base === '..' ? '' : base.slice(dot);
}

/** @type {(root: string, dir: string, base: string) => import('node:path').ParsedPath} */
function splitBase(root, dir, base) {
  const ext = extensionOf(base);
  return { root, dir, base, ext, name: base.slice(0, base.length - ext.length) };
}

/** @type {(parts: import('node:path').FormatInputPathObject, separator: string) => string} */
function formatParts(parts, separator) {
  require('../validators.js').validateObject(parts, 'pathObject');
  const { root, dir, name, ext } = parts;
  const base = parts.base || `${name || ''}${ext && ext[0] !== '.' ? '.' : ''}${ext || ''}`;
  return dir && dir !== root ? `${dir}${separator}${base}` : `${root || ''}${base}`;
}

module.exports = { baseOf, checkString, collapse, extensionOf, formatParts, splitBase };
