// The POSIX flavour of path. Windows' is loaded only when asked for.
const { checkString, collapse, baseOf, extensionOf, formatParts, splitBase } = require('./internal/path/segments.js');

/** @type {(path: string) => boolean} whether it has no empty or dot segment to remove */
const isTidy = (path) => !path.includes('//') && !path.includes('/.') && !path.startsWith('.');

/** @param {...string} paths */
function resolve(...paths) {
  let joined = '';
  for (let i = paths.length - 1; i >= 0 && !joined.startsWith('/'); i--) {
    const path = paths[i];
    if (typeof path !== 'string') checkString(path, `paths[${i}]`);
    if (path !== '') joined = joined === '' ? path : `${path}/${joined}`;
  }
  if (!joined.startsWith('/')) joined = `${process.cwd()}/${joined}`;
  if (!joined.startsWith('/')) return collapse(joined, '/', true) || '.';
  return isTidy(joined) && !joined.endsWith('/') ? joined : `/${collapse(joined, '/', false)}`;
}

/** @param {string} path */
function normalize(path) {
  checkString(path, 'path');
  if (isTidy(path)) return path || '.';
  const absolute = path.startsWith('/');
  const body = collapse(path, '/', !absolute);
  if (absolute && body === '') return '/';
  return `${absolute ? '/' : ''}${body || '.'}${path.endsWith('/') ? '/' : ''}`;
}

/** @param {string} path */
function isAbsolute(path) {
  checkString(path, 'path');
  return path.startsWith('/');
}

/** @param {...string} paths */
function join(...paths) {
  let joined = '';
  for (let i = 0; i < paths.length; i++) {
    const path = paths[i];
    checkString(path, 'path');
    if (path !== '') joined = joined === '' ? path : `${joined}/${path}`;
  }
  return normalize(joined);
}

/** @type {(from: string, to: string) => string} */
function relative(from, to) {
  checkString(from, 'from');
  checkString(to, 'to');
  const source = resolve(from).split('/').filter(Boolean);
  const target = resolve(to).split('/').filter(Boolean);
  let shared = 0;
  while (shared < source.length && source[shared] === target[shared]) shared++;
  return source.fill('..').slice(shared).concat(target.slice(shared)).join('/');
}

/** @param {string} path */
function toNamespacedPath(path) {
  return path;
}

/** @type {(path: string) => number} where the last segment ends, before any trailing slashes */
function lastSegmentEnd(path) {
  let end = path.length;
  while (end > 0 && path[end - 1] === '/') end--;
  return end;
}

/** @param {string} path */
function dirname(path) {
  checkString(path, 'path');
  const slash = path.lastIndexOf('/', lastSegmentEnd(path) - 1);
  if (slash < 1) return slash === 0 ? '/' : '.';
  return slash === 1 && path[0] === '/' ? '//' : path.slice(0, slash);
}

/** @type {(path: string, suffix?: string) => string} */
function basename(path, suffix) {
  if (suffix !== undefined) checkString(suffix, 'suffix');
  checkString(path, 'path');
  return baseOf(path, path, suffix);
}

/** @param {string} path */
function extname(path) {
  checkString(path, 'path');
  return extensionOf(baseOf(path, path));
}

/** @param {import('node:path').FormatInputPathObject} pathObject */
function format(pathObject) {
  return formatParts(pathObject, '/');
}

/** @param {string} path */
function parse(path) {
  checkString(path, 'path');
  const root = path.startsWith('/') ? '/' : '';
  const end = lastSegmentEnd(path);
  const slash = path.lastIndexOf('/', end - 1);
  const parts = splitBase(root, slash > 0 ? path.slice(0, slash) : root, path.slice(slash + 1, end));
  // Node finds an extension in "/..", though in no other "..".
  return slash === 0 && parts.base === '..' ? { ...parts, ext: '.', name: '.' } : parts;
}

/** @type {(path: string, pattern: string) => boolean} */
function matchesGlob(path, pattern) {
  return require('./internal/path/glob.js').matches(path, pattern, false);
}

const posix = {
  resolve,
  normalize,
  isAbsolute,
  join,
  relative,
  toNamespacedPath,
  dirname,
  basename,
  extname,
  format,
  parse,
  matchesGlob,
  sep: '/',
  delimiter: ':',
  /** @returns {object} */
  get win32() {
    return require('./path/win32.js');
  },
  set win32(value) {
    Object.defineProperty(this, 'win32', { value, writable: true, enumerable: true, configurable: true });
  },
  posix: /** @type {object} */ (null),
  _makeLong: toNamespacedPath,
};
posix.posix = posix;

module.exports = posix;
