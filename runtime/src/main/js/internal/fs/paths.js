// Joining and splitting paths that may be bytes in no encoding.
const { buffers } = require('./arguments.js');

/** @typedef {import('./plan.js').Path} Path */

/** @type {(path: Path) => string} one character per byte */
const toByteString = (path) => (typeof path === 'string' ? buffers().from(path) : path).toString('latin1');

/** @type {(bytes: string) => Path} a string if that loses nothing */
function fromByteString(bytes) {
  const path = buffers().from(bytes, 'latin1');
  const text = path.toString();
  return text.includes('\ufffd') ? path : text;
}

/** @type {(parent: Path, name: Path) => Path} leaves ".." alone, since it may follow a link */
function childOf(parent, name) {
  if (typeof parent === 'string' && typeof name === 'string')
    return parent.endsWith('/') ? parent + name : `${parent}/${name}`;
  return buffers().from(/** @type {string} */ (childOf(toByteString(parent), toByteString(name))), 'latin1');
}

/** @type {(path: Path) => Path} */
function parentOf(path) {
  const { dirname } = require('node:path');
  return typeof path === 'string' ? dirname(path) : buffers().from(dirname(toByteString(path)), 'latin1');
}

module.exports = { childOf, fromByteString, parentOf, toByteString };
