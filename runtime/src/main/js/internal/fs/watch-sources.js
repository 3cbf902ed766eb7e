// Where the events of fs.watch come from: one kernel watch, or one for each folder of a tree.
const { runSync } = require('./plan.js');
const { DIRECTORY, entriesOf } = require('./dirent.js');
const { childOf, fromByteString, toByteString } = require('./paths.js');
const { lstat, stat } = require('./stats.js');
const { uvException } = require('../system-errors.js');
const { UV_ENOSPC } = require('../platform/errors.js').uv;

const binding = internalBinding('fs/watch');

/** @typedef {import('./plan.js').Path} Path */
/**
 * Names have one character per byte.
 * @typedef {object} Sink
 * @property {(event: string, name: string | null) => void} change
 * @property {(error: Error) => void} fail
 * @property {(name: string) => boolean} ignores
 */

/** @type {(errno: number, path: Path) => Error} */
function watchError(errno, path) {
  const message = errno === UV_ENOSPC ? 'System limit for number of file watchers reached' : undefined;
  return Object.assign(uvException({ errno, syscall: 'watch', path, message }), { filename: String(path) });
}

class SingleWatch {
  #handle;

  /**
   * @param {Path} path
   * @param {Omit<Sink, 'ignores'>} sink
   */
  constructor(path, sink) {
    const handle = binding.watch(path, (status, event, name) => {
      if (status < 0) sink.fail(watchError(status, path));
      else sink.change(event, name);
    });
    if (typeof handle === 'number') throw watchError(handle, path);
    this.#handle = handle;
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    binding.setReferenced(this.#handle, referenced);
  }

  close() {
    binding.close(this.#handle);
  }
}

/** Linux reports on one folder at a time, so this follows folders as they come and go. It does not follow links. */
class TreeWatch {
  #root;
  #sink;
  #isReferenced = true;
  #isClosed = false;
  /** @type {Map<string, { watch: SingleWatch, inode: bigint }>} by path from the root, with a slash after each name */
  #folders = new Map();

  /**
   * @param {Path} root an absolute path
   * @param {Sink} sink
   */
  constructor(root, sink) {
    this.#root = root;
    this.#sink = sink;
    try {
      this.#enter('', 0n, []);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** @param {string} name */
  #onDisk(name) {
    return name === '' ? this.#root : childOf(this.#root, fromByteString(name));
  }

  /** @type {(name: string) => import('node:fs').BigIntStats | undefined} */
  #look(name) {
    return runSync(lstat(this.#onDisk(name), { bigint: true }).ignoring(() => true));
  }

  /** @type {(prefix: string, inode: bigint, found: string[]) => void} adds the names that are already there to `found` */
  #enter(prefix, inode, found) {
    const folder = this.#onDisk(prefix.slice(0, -1));
    const ownName = toByteString(folder).split('/').at(-1);
    let entries;
    try {
      const watch = new SingleWatch(folder, {
        change: (event, name) => {
          // A folder's own changes carry its name, and its parent reports them too.
          if (prefix === '' || name !== ownName || this.#look(prefix + name)) this.#changed(event, prefix + name);
        },
        fail: this.#sink.fail,
      });
      watch.setReferenced(this.#isReferenced);
      this.#folders.set(prefix, { watch, inode });
      entries = runSync(entriesOf(folder));
    } catch (error) {
      if (prefix !== '' && ['ENOENT', 'ENOTDIR', 'EACCES'].includes(error.code)) return;
      throw error;
    }
    for (const { bytes, type } of entries) {
      const name = prefix + bytes;
      if (this.#sink.ignores(name)) continue;
      found.push(name);
      if (type === DIRECTORY) this.#enter(`${name}/`, this.#look(name)?.ino, found);
    }
  }

  /** @param {string} prefix */
  #leave(prefix) {
    for (const [key, { watch }] of this.#folders) {
      if (key.startsWith(prefix)) {
        watch.close();
        this.#folders.delete(key);
      }
    }
  }

  /** @type {(event: string, name: string) => void} */
  #changed(event, name) {
    if (this.#sink.ignores(name)) return;
    const names = [name];
    if (event === 'rename') {
      const now = this.#look(name);
      // An inode number may be used again at once, so a folder's watches are renewed whenever its name comes up.
      const wasWatched = this.#folders.has(`${name}/`);
      const isSame = wasWatched && this.#folders.get(`${name}/`).inode === now?.ino;
      if (wasWatched) this.#leave(`${name}/`);
      try {
        if (now?.isDirectory()) this.#enter(`${name}/`, now.ino, isSame ? [] : names);
      } catch (error) {
        this.#sink.fail(error);
      }
    }
    for (const changed of names) {
      if (!this.#isClosed) this.#sink.change(event, changed);
    }
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    this.#isReferenced = referenced;
    for (const { watch } of this.#folders.values()) watch.setReferenced(referenced);
  }

  close() {
    this.#isClosed = true;
    this.#leave('');
  }
}

/** @type {(path: Path, recursive: boolean, sink: Sink) => SingleWatch | TreeWatch} */
exports.startWatching = (path, recursive, sink) => {
  if (!recursive || !runSync(stat(path).ignoring(() => true))?.isDirectory()) return new SingleWatch(path, sink);
  return new TreeWatch(String(path).startsWith('/') ? path : childOf(process.cwd(), path), sink);
};
