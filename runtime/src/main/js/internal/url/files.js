// Converts between file: URLs and paths.
const path = require('../../path.js');
const { HOST_CHARACTERS, consistsOf } = require('./records.js');
const { URL, invalidUrl } = require('./url.js');

/** @typedef {{ windows?: boolean }} Options */

const errors = () => require('../errors.js');
const KEPT_IN_PATHS = `/${HOST_CHARACTERS}ABCDEFGHIJKLMNOPQRSTUVWXYZ@+:!$&'()*,;=`;

/** @type {(value: any) => value is URL} true for other implementations too, but not for what url.parse returns */
const isURL = (value) => Boolean(value?.href && value.protocol && value.auth === undefined && value.path === undefined);

/** @param {string} text */
function escapePath(text) {
  if (consistsOf(text, KEPT_IN_PATHS)) return text;
  return encodeURI(text.toWellFormed()).replaceAll('?', '%3F').replaceAll('#', '%23').replaceAll('~', '%7E');
}

/** @param {string} file a path that starts with two backslashes */
function shareToURL(file) {
  const rest = file.slice(file.startsWith('\\\\?\\UNC\\') ? 8 : 2);
  const end = rest.indexOf('\\');
  if (end < 1)
    throw errors().invalidArgValue('path', file, end < 0 ? 'Missing UNC resource path' : 'Empty UNC servername');
  const server = rest.slice(0, end);
  const url = new URL(`file://${escapePath(rest.slice(end).replaceAll('\\', '/'))}`);
  if (server === '?') return url;
  const host = require('./standard.js').domainToASCII(server);
  if (host === '') throw invalidUrl(rest.slice(end), server);
  url.hostname = host;
  return url;
}

/** @type {(file: string, options?: Options) => URL} */
function pathToFileURL(file, options) {
  if (typeof file !== 'string') throw errors().invalidArgType('path', 'string', file);
  let resolved;
  if (options?.windows) {
    resolved = file.startsWith('\\\\') ? file : require('../../path/win32.js').resolve(file);
    if (resolved.startsWith('\\\\')) return shareToURL(resolved);
    resolved = resolved.replaceAll('\\', '/');
  } else {
    resolved = path.resolve(file);
  }
  const isFolder = file.endsWith('/') || (options?.windows && file.endsWith('\\'));
  return new URL(
    `file://${resolved[0] === '/' ? '' : '/'}${escapePath(resolved)}${isFolder && !resolved.endsWith('/') ? '/' : ''}`,
  );
}

/** @type {(input: unknown, options?: Options) => URL} */
function toFileURL(input, options) {
  const url = typeof input === 'string' ? new URL(input) : input;
  if (!isURL(url)) throw errors().invalidArgType('path', ['string', 'URL'], input);
  if (url.protocol !== 'file:')
    throw errors().codedError(TypeError, 'ERR_INVALID_URL_SCHEME', 'The URL must be of scheme file');
  if (url.hostname !== '' && !options?.windows) {
    throw errors().codedError(
      TypeError,
      'ERR_INVALID_FILE_URL_HOST',
      `File URL host must be "localhost" or empty on ${process.platform}`,
    );
  }
  return url;
}

/** @type {(problem: string, input: URL) => Error} */
const invalidPath = (problem, input) =>
  errors().codedError(TypeError, 'ERR_INVALID_FILE_URL_PATH', `File URL path ${problem}`, { input });

/** @type {(url: URL, decode: (text: string) => string) => string} */
function windowsPath(url, decode) {
  const file = decode(url.pathname.replaceAll('/', '\\'));
  if (url.hostname !== '') return `\\\\${require('./standard.js').toUnicode(url.hostname)}${file}`;
  if (!/^.[a-z]:/i.test(file)) throw invalidPath('must be absolute', url);
  return file.slice(1);
}

/** @type {(input: unknown, options?: Options) => string} */
function fileURLToPath(input, options = undefined) {
  const url = toFileURL(input, options);
  const { pathname } = url;
  if (options?.windows) {
    if (/%2f|%5c/i.test(pathname)) throw invalidPath('must not include encoded \\ or / characters', url);
    return windowsPath(url, decodeURIComponent);
  }
  if (!pathname.includes('%')) return pathname;
  if (pathname.toLowerCase().includes('%2f')) throw invalidPath('must not include encoded / characters', url);
  return decodeURIComponent(pathname);
}

/** @type {(input: unknown, options?: Options) => Buffer} */
function fileURLToPathBuffer(input, options = undefined) {
  const url = toFileURL(input, options);
  return require('./percent.js').percentDecodeText(options?.windows ? windowsPath(url, String) : url.pathname);
}

module.exports = { fileURLToPath, fileURLToPathBuffer, isURL, pathToFileURL };
