// URLs as strings. Plain file URLs are handled here, since loading the URL class takes long.
const { resolvePath } = require('./paths.js');

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-@+$!&'()*,;=";
const SCHEME_LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789+-.';

/** @param {string} text */
function isPlain(text) {
  for (let i = 0; i < text.length; i++) {
    if (!PLAIN.includes(text[i])) return false;
  }
  return true;
}

/**
 * @param {string} text
 * @returns {string} such as "file:", or "" if the text is not an absolute URL
 */
function schemeOf(text) {
  const scheme = text.slice(0, text.indexOf(':') + 1).toLowerCase();
  if (!(scheme[0] >= 'a' && scheme[0] <= 'z')) return '';
  return [...scheme.slice(0, -1)].every((letter) => SCHEME_LETTERS.includes(letter)) ? scheme : '';
}

/** @param {string} path absolute */
function pathToUrl(path) {
  if (isPlain(path)) return `file://${path}`;
  return `file://${encodeURI(path.toWellFormed()).replaceAll('?', '%3F').replaceAll('#', '%23').replaceAll('~', '%7E')}`;
}

/**
 * @param {string} url
 * @returns {string} its query and fragment
 */
function suffixOf(url) {
  const starts = [url.indexOf('?'), url.indexOf('#')].filter((index) => index >= 0);
  return starts.length === 0 ? '' : url.slice(Math.min(...starts));
}

/** @param {string} url */
function hasEncodedSeparator(url) {
  const path = url.slice(0, url.length - suffixOf(url).length).toLowerCase();
  return path.includes('%2f') || path.includes('%5c');
}

/** @param {string} url a file URL in normal form */
function urlToPath(url) {
  if (!url.startsWith('file:///') || hasEncodedSeparator(url)) return require('../../url.js').fileURLToPath(url);
  return decodeURIComponent(url.slice('file://'.length, url.length - suffixOf(url).length));
}

/**
 * @param {string} reference
 * @param {string} [base]
 * @returns {string | undefined} undefined if they make no URL
 */
function resolveUrl(reference, base) {
  const isAbsolute = reference.startsWith('file:///');
  const path = isAbsolute ? reference.slice('file://'.length) : reference;
  const origin = isAbsolute ? reference : base;
  if (origin?.startsWith('file:///') && path !== '' && isPlain(path) && !path.includes('//') && !suffixOf(origin)) {
    const resolved = resolvePath(origin.slice('file://'.length, origin.lastIndexOf('/') + 1), path);
    const isFolder = ['', '.', '..'].includes(path.slice(path.lastIndexOf('/') + 1));
    return `file://${resolved}${isFolder && resolved !== '/' ? '/' : ''}`;
  }
  return require('../../url.js').URL.parse(reference, base)?.href;
}

/** @param {string} text percent-encoded, perhaps badly */
function decodeLeniently(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

module.exports = { decodeLeniently, hasEncodedSeparator, pathToUrl, resolveUrl, schemeOf, suffixOf, urlToPath };
