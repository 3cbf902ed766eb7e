// The Windows flavour of path. It works on forward slashes and turns them round at the end.
const { checkString, collapse, baseOf, extensionOf, formatParts, splitBase } = require('../internal/path/segments.js');

const DRIVE = /^[a-z]:/i;
const SHARE = /^\/\/([^/]+)\/+([^/]+)/;
const RESERVED_DEVICE = /^(?:CON|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]):/i;

/** @type {(path: string) => string} */
const forward = (path) => path.replaceAll('\\', '/');

/**
 * @param {string} path
 * @returns {{ device: string, absolute: boolean, rest: string }} the drive, share or namespace, and what follows it
 */
function splitDevice(path) {
  const text = forward(path);
  const share = SHARE.exec(text);
  if (share && (share[1] === '.' || share[1] === '?'))
    return { device: `\\\\${share[1]}`, absolute: true, rest: text.slice(4) };
  if (share) return { device: `\\\\${share[1]}\\${share[2]}`, absolute: true, rest: text.slice(share[0].length) };
  const device = DRIVE.test(text) ? text.slice(0, 2) : '';
  return { device, absolute: text[device.length] === '/', rest: text.slice(device.length) };
}

/** @type {(text: string) => number} the length of the root as written, with its slash */
function rootLength(text) {
  const device = (SHARE.exec(text) ?? DRIVE.exec(text))?.[0].length ?? 0;
  return text[device] === '/' ? device + 1 : device;
}

/** @type {(device: string) => string} */
function currentDirectory(device) {
  const directory = (device && process.env[`=${device}`]) || process.cwd();
  const isElsewhere = device && directory[2] === '\\' && directory.slice(0, 2).toLowerCase() !== device.toLowerCase();
  return isElsewhere ? `${device}\\` : directory;
}

/** @param {...string} paths */
function resolve(...paths) {
  let device = '';
  let absolute = false;
  let tail = '';
  for (let i = paths.length - 1; i >= -1 && !(absolute && device); i--) {
    if (i >= 0) checkString(paths[i], `paths[${i}]`);
    const part = splitDevice(i >= 0 ? paths[i] : currentDirectory(device));
    if (part.device && device && part.device.toLowerCase() !== device.toLowerCase()) continue;
    device ||= part.device;
    if (!absolute) {
      tail = `${part.rest}/${tail}`;
      absolute = part.absolute;
    }
  }
  return `${device}${absolute ? '\\' : ''}${collapse(tail, '\\', !absolute)}` || '.';
}

/** @param {string} path */
function normalize(path) {
  checkString(path, 'path');
  const [namespaced] = /^[\\/]{2}[.?][\\/](?:CON|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]):/i.exec(path) ?? [];
  const [reserved] = RESERVED_DEVICE.exec(path) ?? [];
  let { device, absolute, rest } = splitDevice(path);
  if (namespaced)
    [device, absolute, rest] = [`\\\\?\\${namespaced.slice(4)}`, true, forward(path.slice(namespaced.length))];
  if (reserved) [device, rest] = [reserved, forward(path.slice(reserved.length))];
  let body = collapse(rest, '\\', !absolute) || (absolute ? '' : '.');
  if (body !== '' && rest.endsWith('/')) body += '\\';
  // A relative path must not turn into one that Windows would read as naming a drive or a device.
  const looksRooted = !absolute && !device && (DRIVE.test(body) || /:(?:[\\/]|$)/.test(path));
  return `${reserved || looksRooted ? '.\\' : ''}${device}${absolute ? '\\' : ''}${body}`;
}

/** @param {string} path */
function isAbsolute(path) {
  checkString(path, 'path');
  return splitDevice(path).absolute;
}

/** @param {...string} paths */
function join(...paths) {
  for (const path of paths) checkString(path, 'path');
  const parts = paths.filter(Boolean);
  let joined = parts.join('\\');
  // Only a first part that names a server may make the result a share.
  if (!/^[\\/]{2}[^\\/]/.test(parts[0] ?? '')) joined = joined.replace(/^[\\/]{2,}/, '\\');
  return joined.split('\\').some((segment) => RESERVED_DEVICE.test(segment))
    ? joined.replaceAll('/', '\\')
    : normalize(joined);
}

/** @type {(from: string, to: string) => string} */
function relative(from, to) {
  checkString(from, 'from');
  checkString(to, 'to');
  const destination = resolve(to);
  const source = resolve(from).split('\\').filter(Boolean);
  const target = destination.split('\\').filter(Boolean);
  let shared = 0;
  while (shared < source.length && source[shared].toLowerCase() === target[shared]?.toLowerCase()) shared++;
  if (shared === 0 && source.length > 0 && target.length > 0) return destination;
  return source.fill('..').slice(shared).concat(target.slice(shared)).join('\\');
}

/** @param {string} path */
function toNamespacedPath(path) {
  if (typeof path !== 'string' || path === '') return path;
  const resolved = resolve(path);
  if (resolved.length <= 2) return path;
  if (/^\\\\[^?.]/.test(resolved)) return `\\\\?\\UNC\\${resolved.slice(2)}`;
  return /^[a-z]:\\/i.test(resolved) ? `\\\\?\\${resolved}` : resolved;
}

/** @param {string} path */
function parse(path) {
  checkString(path, 'path');
  const text = forward(path);
  const start = rootLength(text);
  let end = text.length;
  while (end > start && text[end - 1] === '/') end--;
  const slash = end > start ? text.lastIndexOf('/', end - 1) : -1;
  return splitBase(
    path.slice(0, start),
    path.slice(0, Math.max(slash, start)),
    path.slice(Math.max(slash + 1, start), end),
  );
}

/** @param {string} path */
function dirname(path) {
  return parse(path).dir || '.';
}

/** @type {(path: string, suffix?: string) => string} */
function basename(path, suffix) {
  if (suffix !== undefined) checkString(suffix, 'suffix');
  checkString(path, 'path');
  return baseOf(path, forward(path).replace(DRIVE, ''), suffix);
}

/** @param {string} path */
function extname(path) {
  return extensionOf(basename(path));
}

/** @param {import('node:path').FormatInputPathObject} pathObject */
function format(pathObject) {
  return formatParts(pathObject, '\\');
}

/** @type {(path: string, pattern: string) => boolean} */
function matchesGlob(path, pattern) {
  return require('../internal/path/glob.js').matches(path, pattern, true);
}

const win32 = {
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
  sep: '\\',
  delimiter: ';',
  win32: /** @type {object} */ (null),
  posix: /** @type {object} */ (require('node:path')),
  _makeLong: toNamespacedPath,
};
win32.win32 = win32;

module.exports = win32;
