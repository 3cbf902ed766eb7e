// The status of files and of file systems.
const { onOpen, onPath } = require('./plan.js');
const { toDescriptor, toPath } = require('./arguments.js');
const { UV_ENOENT, UV_ENOTDIR } = require('../platform/errors.js').uv;

/** @typedef {import('./plan.js').Call} Call */
/** @typedef {import('./plan.js').Path} Path */
/** @typedef {{ bigint?: boolean, throwIfNoEntry?: boolean }} StatOptions */

const TYPE_MASK = 0o170000;
const TYPES = {
  isDirectory: 0o040000,
  isFile: 0o100000,
  isBlockDevice: 0o060000,
  isCharacterDevice: 0o020000,
  isSymbolicLink: 0o120000,
  isFIFO: 0o010000,
  isSocket: 0o140000,
};

/** @type {Record<string, any>} what Stats and BigIntStats share */
const shared = {};
for (const [name, type] of Object.entries(TYPES)) {
  shared[name] = function () {
    return (Number(this.mode) & TYPE_MASK) === type;
  };
}

/** @type {(target: any, fields: unknown[]) => void} */
function setCounts(target, fields) {
  target.dev = fields[0];
  target.mode = fields[1];
  target.nlink = fields[2];
  target.uid = fields[3];
  target.gid = fields[4];
  target.rdev = fields[5];
  target.blksize = fields[6];
  target.ino = fields[7];
  target.size = fields[8];
  target.blocks = fields[9];
}

/**
 * Not a class, because packages call it on objects of their own.
 * @this {any}
 * @param {...number} fields ten counts, then four times in milliseconds
 */
function Stats(...fields) {
  setCounts(this, fields);
  this.atimeMs = fields[10];
  this.mtimeMs = fields[11];
  this.ctimeMs = fields[12];
  this.birthtimeMs = fields[13];
}

const TIMES = ['atime', 'mtime', 'ctime', 'birthtime'];

/**
 * @this {any}
 * @param {bigint[]} fields
 */
function BigIntStats(fields) {
  setCounts(this, fields);
  const times = TIMES.map((_, index) => fields[10 + 2 * index] * 1_000_000_000n + fields[11 + 2 * index]);
  TIMES.forEach((name, index) => (this[`${name}Ms`] = times[index] / 1_000_000n));
  TIMES.forEach((name, index) => (this[`${name}Ns`] = times[index]));
}

for (const { prototype } of [Stats, BigIntStats]) {
  Object.setPrototypeOf(prototype, shared);
  // Dates are made on first use, since most callers want none.
  for (const name of TIMES) {
    Object.defineProperty(prototype, name, {
      get() {
        return (this[name] = new Date(Math.round(Number(this[`${name}Ms`]))));
      },
      set(value) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
      enumerable: true,
      configurable: true,
    });
  }
}

/** @type {(fields: any[]) => import('node:fs').Stats} takes ten counts, then seconds and nanoseconds of four times */
function toStats(fields) {
  if (typeof fields[0] === 'bigint') return Reflect.construct(BigIntStats, [fields]);
  const stats = Object.create(Stats.prototype);
  setCounts(stats, fields);
  stats.atimeMs = fields[10] * 1e3 + fields[11] / 1e6;
  stats.mtimeMs = fields[12] * 1e3 + fields[13] / 1e6;
  stats.ctimeMs = fields[14] * 1e3 + fields[15] / 1e6;
  stats.birthtimeMs = fields[16] * 1e3 + fields[17] / 1e6;
  return stats;
}

class StatFs {
  /** @param {number[] | bigint[]} fields */
  constructor([type, bsize, blocks, bfree, bavail, files, ffree]) {
    // libuv 1.44 does not pass on the fragment size, which Linux sets to the block size by default.
    Object.assign(this, { type, bsize, frsize: bsize, blocks, bfree, bavail, files, ffree });
  }
}

/** @type {(errno: number) => boolean} */
const isMissing = (errno) => errno === UV_ENOENT || errno === UV_ENOTDIR;

/** @type {(syscall: 'stat' | 'lstat') => (path: unknown, options?: StatOptions) => Call} */
const statOfPath =
  (syscall) =>
  (path, options = undefined) => {
    const call = onPath(syscall, toPath(path)).returning(toStats, options?.bigint === true);
    if (options?.throwIfNoEntry !== false) return call;
    return call.ignoring(syscall === 'stat' ? isMissing : (errno) => errno === UV_ENOENT);
  };

/** @type {(fd: unknown, options?: StatOptions) => Call} */
const fstat = (fd, options = undefined) =>
  onOpen('fstat', toDescriptor(fd)).returning(toStats, options?.bigint === true);

/** @type {(path: unknown, options?: StatOptions) => Call} */
const statfs = (path, options = undefined) =>
  onPath('statfs', toPath(path)).returning((fields) => new StatFs(fields), options?.bigint === true);

module.exports = { Stats, fstat, isMissing, lstat: statOfPath('lstat'), stat: statOfPath('stat'), statfs, toStats };
