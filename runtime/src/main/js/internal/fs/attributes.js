// Modes, owners and times.
const { onOpen, onPath } = require('./plan.js');
const { toDescriptor, toMode, toPath } = require('./arguments.js');
const { invalidArgType } = require('../errors.js');
const { validateInteger } = require('../validators.js');

/** @typedef {import('./plan.js').Plan} Plan */

/** @type {(uid: number, gid: number) => [uid: number, gid: number]} -1 leaves one as it is */
function toOwner(uid, gid) {
  validateInteger(uid, 'uid', -1, 2 ** 32 - 1);
  validateInteger(gid, 'gid', -1, 2 ** 32 - 1);
  return [uid, gid];
}

/** @type {(time: any, name?: string) => number} */
function toUnixTimestamp(time, name = 'time') {
  if (typeof time === 'string' && !Number.isNaN(Number(time))) return Number(time);
  if (Number.isFinite(time)) return time < 0 ? Date.now() / 1000 : time;
  if (Object.prototype.toString.call(time) === '[object Date]' || time instanceof Date) return time.getTime() / 1000;
  throw invalidArgType(name, ['Date', 'Time in seconds'], time);
}

/** @type {(path: unknown, mode: unknown) => Plan} */
exports.chmod = (path, mode) => onPath('chmod', toPath(path), toMode(mode));

/** @type {(fd: unknown, mode: unknown) => Plan} */
exports.fchmod = (fd, mode) => {
  const bits = toMode(mode);
  return onOpen('fchmod', toDescriptor(fd), bits);
};

/** @type {(path: unknown, uid: number, gid: number) => Plan} */
exports.chown = (path, uid, gid) => onPath('chown', toPath(path), ...toOwner(uid, gid));

/** @type {(path: unknown, uid: number, gid: number) => Plan} */
exports.lchown = (path, uid, gid) => onPath('lchown', toPath(path), ...toOwner(uid, gid));

/** @type {(fd: unknown, uid: number, gid: number) => Plan} */
exports.fchown = (fd, uid, gid) => {
  const owner = toOwner(uid, gid);
  return onOpen('fchown', toDescriptor(fd), ...owner);
};

/** @type {(path: unknown, atime: unknown, mtime: unknown) => Plan} */
exports.utimes = (path, atime, mtime) => onPath('utime', toPath(path), toUnixTimestamp(atime), toUnixTimestamp(mtime));

/** @type {(path: unknown, atime: unknown, mtime: unknown) => Plan} */
exports.lutimes = (path, atime, mtime) =>
  onPath('lutime', toPath(path), toUnixTimestamp(atime), toUnixTimestamp(mtime));

/** @type {(fd: unknown, atime: unknown, mtime: unknown) => Plan} */
exports.futimes = (fd, atime, mtime) => {
  const accessed = toUnixTimestamp(atime, 'atime');
  const modified = toUnixTimestamp(mtime, 'mtime');
  return onOpen('futime', toDescriptor(fd), accessed, modified);
};

exports.toUnixTimestamp = toUnixTimestamp;
