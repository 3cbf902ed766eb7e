// Directory entries with their types, and listings that descend.
const { onPath } = require('./plan.js');
const { encodeName } = require('./arguments.js');
const { childOf, fromByteString } = require('./paths.js');
const { lstat, stat } = require('./stats.js');

/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {{ name: Path, bytes: string, type: number }} Entry `name` reaches the file; `bytes` has a character per byte */

const TYPE = Symbol('type');

/** The tests in the order of libuv's UV_DIRENT_* numbers, which start at 1. */
const TESTS = /** @type {const} */ ([
  'isFile',
  'isDirectory',
  'isSymbolicLink',
  'isFIFO',
  'isSocket',
  'isCharacterDevice',
  'isBlockDevice',
]);
const [UNKNOWN, FILE, DIRECTORY, LINK, FIFO, SOCKET, CHARACTER, BLOCK] = [0, 1, 2, 3, 4, 5, 6, 7];

class Dirent {
  /**
   * @param {Path} name
   * @param {number} type
   * @param {Path} parentPath
   */
  constructor(name, type, parentPath) {
    this.name = name;
    this.parentPath = parentPath;
    this[TYPE] = type;
  }

  isDirectory() {
    return this[TYPE] === DIRECTORY;
  }
  isFile() {
    return this[TYPE] === FILE;
  }
  isBlockDevice() {
    return this[TYPE] === BLOCK;
  }
  isCharacterDevice() {
    return this[TYPE] === CHARACTER;
  }
  isSymbolicLink() {
    return this[TYPE] === LINK;
  }
  isFIFO() {
    return this[TYPE] === FIFO;
  }
  isSocket() {
    return this[TYPE] === SOCKET;
  }
}

/** @type {(stats: import('node:fs').Stats | undefined) => number} */
const typeOf = (stats) => TESTS.findIndex((test) => stats?.[test]()) + 1;

/** @type {(folder: Path, call: import('./plan.js').Call) => Steps} runs scandir or readdir, and gives Entry[] */
function* entriesFrom(folder, call) {
  const found = yield call.returning(undefined, true);
  const entries = [];
  for (let index = 0; index < found.length; index += 2) {
    const name = fromByteString(found[index]);
    let type = found[index + 1];
    // Some file systems keep no types in their directories.
    if (type === UNKNOWN) type = typeOf(yield lstat(childOf(folder, name), { throwIfNoEntry: false }));
    entries.push({ name, bytes: found[index], type });
  }
  return entries;
}

/** @type {(folder: Path) => Steps} gives Entry[], sorted */
const entriesOf = (folder) => entriesFrom(folder, onPath('scandir', folder, 0));

/** @type {(entry: Entry, folder: Path, encoding: unknown) => Dirent} */
function toDirent({ name, bytes, type }, folder, encoding) {
  return new Dirent(!encoding && typeof name === 'string' ? name : encodeName(bytes, encoding), type, folder);
}

/** @type {(folder: Path, name: Path) => Path} as Dirent#parentPath shows it */
function subfolderOf(folder, name) {
  return typeof folder === 'string' && typeof name === 'string'
    ? require('node:path').join(folder, name)
    : childOf(folder, name);
}

/** @type {(root: Path, encoding: unknown, recursive: boolean, withFileTypes: boolean) => Steps} */
function* list(root, encoding, recursive, withFileTypes) {
  const results = [];
  const queue = [{ folder: root, prefix: '' }];
  for (const { folder, prefix } of queue) {
    for (const entry of yield entriesOf(folder)) {
      results.push(withFileTypes ? toDirent(entry, folder, encoding) : encodeName(prefix + entry.bytes, encoding));
      if (!recursive || (entry.type !== DIRECTORY && entry.type !== LINK)) continue;
      const child = subfolderOf(folder, entry.name);
      if (entry.type === DIRECTORY || (yield stat(child).ignoring(() => true))?.isDirectory()) {
        queue.push({ folder: child, prefix: `${prefix}${entry.bytes}/` });
      }
    }
  }
  return results;
}

module.exports = { DIRECTORY, Dirent, LINK, entriesFrom, entriesOf, list, subfolderOf, toDirent, typeOf };
