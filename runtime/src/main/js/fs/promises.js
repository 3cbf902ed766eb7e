// The promise form of each operation; see fs.js.
const { promiseForm } = require('../internal/fs/async.js');
const { codedError } = require('../internal/errors.js');

/** @type {(file: string) => Record<string, any>} */
const load = (file) => require(`../internal/fs/${file}.js`);

/** @type {(file: string, name: string, definition?: string) => (...args: any[]) => Promise<any>} */
const form = (file, name, definition = name) => promiseForm((...args) => load(file)[definition](...args), name);

/** @type {(file: string, name: string, definition?: string) => (...args: any[]) => Promise<any>} also takes a FileHandle */
function wholeFileForm(file, name, definition) {
  const byPath = form(file, name, definition);
  /** @type {(source: any, ...rest: unknown[]) => Promise<any>} */
  const either = async (source, ...rest) => {
    if (typeof source === 'object' && source instanceof load('file-handle').FileHandle) return source[name](...rest);
    return byPath(load('arguments').toPath(source), ...rest);
  };
  return Object.defineProperty(either, 'name', { value: name });
}

module.exports = {
  access: form('reading', 'access'),
  copyFile: form('names', 'copyFile'),
  cp: form('copy', 'cp'),
  /** @type {(pattern: unknown, options?: unknown) => AsyncIterator<unknown>} */
  glob: (pattern, options) => load('glob').iterate(pattern, options),
  open: form('file-handle', 'open'),
  opendir: form('dir', 'opendir'),
  rename: form('names', 'rename'),
  truncate: form('writing', 'truncate'),
  rm: form('remove', 'rm'),
  rmdir: form('remove', 'rmdir'),
  mkdir: form('names', 'mkdir'),
  readdir: form('reading', 'readdir'),
  readlink: form('names', 'readlink'),
  symlink: form('names', 'symlink'),
  lstat: form('stats', 'lstat'),
  stat: form('stats', 'stat'),
  statfs: form('stats', 'statfs'),
  link: form('names', 'link'),
  unlink: form('names', 'unlink'),
  chmod: form('attributes', 'chmod'),
  async lchmod() {
    throw codedError(Error, 'ERR_METHOD_NOT_IMPLEMENTED', 'The lchmod() method is not implemented');
  },
  lchown: form('attributes', 'lchown'),
  chown: form('attributes', 'chown'),
  utimes: form('attributes', 'utimes'),
  lutimes: form('attributes', 'lutimes'),
  realpath: form('names', 'realpath', 'realpathNative'),
  mkdtemp: form('names', 'mkdtemp'),
  mkdtempDisposable: form('temporary', 'mkdtempDisposable'),
  writeFile: wholeFileForm('writing', 'writeFile', 'writeIterable'),
  appendFile: wholeFileForm('writing', 'appendFile', 'appendIterable'),
  readFile: wholeFileForm('reading', 'readFile'),
  /** @type {(path: unknown, options?: unknown) => AsyncIterator<unknown>} */
  watch: (path, options) => load('watch-iterator').iterate(path, options),
  constants: require('../internal/constants.js').fs,
};
