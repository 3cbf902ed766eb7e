// Making, following and removing single names.
const { onPath, onPaths } = require('./plan.js');
const {
  buffers,
  encodeName,
  needsBytes,
  toMode,
  toOptions,
  toPath,
  toSmallMode,
  validators,
} = require('./arguments.js');
const { parentOf } = require('./paths.js');
const { lstat, stat } = require('./stats.js');

/** @typedef {import('./plan.js').Call} Call */
/** @typedef {import('./plan.js').Plan} Plan */
/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */

/** @type {(from: unknown, to: unknown, mode?: unknown) => Plan} */
exports.copyFile = (from, to, mode = 0) =>
  onPaths('copyfile', toPath(from, 'src'), toPath(to, 'dest'), toSmallMode(mode));

/** @type {(from: unknown, to: unknown) => Plan} */
exports.link = (from, to) => onPaths('link', toPath(from, 'existingPath'), toPath(to, 'newPath'));

/** @type {(from: unknown, to: unknown) => Plan} */
exports.rename = (from, to) => onPaths('rename', toPath(from, 'oldPath'), toPath(to, 'newPath'));

/** @type {(target: unknown, path: unknown, type?: unknown) => Plan} the type matters only on Windows */
exports.symlink = (target, path, type = undefined) => {
  validators().validateOneOf(type, 'type', ['dir', 'file', 'junction', null, undefined]);
  return onPaths('symlink', toPath(target, 'target'), toPath(path), 0);
};

/** @type {(path: unknown) => Plan} */
exports.unlink = (path) => onPath('unlink', toPath(path));

/** @type {(syscall: 'readlink' | 'realpath') => (path: unknown, options?: unknown) => Call} */
const nameLookup =
  (syscall) =>
  (path, options = undefined) => {
    const { encoding } = toOptions(options);
    const exact = needsBytes(encoding);
    return onPath(syscall, toPath(path)).returning((name) => (exact ? encodeName(name, encoding) : name), exact);
  };

const readlink = nameLookup('readlink');
const realpathNative = nameLookup('realpath');
exports.readlink = readlink;
exports.realpathNative = realpathNative;

/**
 * Follows an absolute path name by name, so that an error shows the part that is at fault.
 * @type {(path: string) => Steps}
 */
function* followLinks(path) {
  const { resolve } = require('node:path');
  const names = path.split('/').filter(Boolean);
  let known = '';
  for (const [index, name] of names.entries()) {
    const next = `${known}/${name}`;
    if ((yield lstat(next)).isSymbolicLink()) {
      const target = yield stat(next);
      const rest = resolve(known || '/', yield readlink(next), ...names.slice(index + 1));
      // Such a link in /proc has no file behind it.
      return target.isFIFO() || target.isSocket() ? rest : yield followLinks(rest);
    }
    known = next;
  }
  return known || '/';
}

/** @type {(path: string, encoding: any) => Steps} */
function* resolveLinks(path, encoding) {
  const real = (yield realpathNative(path).ignoring(() => true)) ?? (yield followLinks(path));
  return needsBytes(encoding) ? encodeName(buffers().from(real).toString('latin1'), encoding) : real;
}

/** @type {(path: any, options?: unknown) => Plan} unlike the native one, drops ".." before it follows links */
exports.realpath = (path, options = undefined) => {
  const { encoding } = toOptions(options);
  const text = String(toPath(path?.href ? path : String(path)));
  return resolveLinks(require('node:path').resolve(text), encoding);
};

/** @type {(path: Path, mode: number) => Steps} gives the first folder that it made */
function* makeWithParents(path, mode) {
  let first;
  for (let mayLackParent = true; ; mayLackParent = false) {
    try {
      yield onPath('mkdir', path, mode);
      return first ?? path;
    } catch (error) {
      const parent = parentOf(path);
      if (error.code === 'ENOENT' && mayLackParent && path.length > 0 && String(parent) !== String(path)) {
        first = yield makeWithParents(parent, mode);
      } else if (error.code !== 'ENOENT' && error.code !== 'EACCES' && (yield stat(path)).isDirectory()) {
        return first;
      } else {
        throw error;
      }
    }
  }
}

/** @type {(path: Path, mode: number) => Steps} */
function* makeTree(path, mode) {
  try {
    const first = yield makeWithParents(path, mode);
    return first && String(first);
  } catch (error) {
    throw require('../system-errors.js').uvException({ errno: error.errno, syscall: 'mkdir', path });
  }
}

/** @type {(path: any, options?: any) => Plan} */
exports.mkdir = (path, options = undefined) => {
  path = toPath(path);
  const isMode = typeof options === 'number' || typeof options === 'string';
  const { mode = undefined, recursive = false } = isMode ? { mode: options } : (options ?? {});
  if (typeof recursive !== 'boolean') validators().validateBoolean(recursive, 'options.recursive');
  const bits = toMode(mode, 0o777, isMode ? 'mode' : 'options.mode');
  return recursive ? makeTree(path, bits) : onPath('mkdir', path, bits);
};

const TEMPLATE = 'XXXXXX';

/** @type {(prefix: unknown, options?: unknown) => Plan} */
exports.mkdtemp = (prefix, options = undefined) => {
  const { encoding } = toOptions(options);
  const start = toPath(prefix, 'prefix');
  const Buffer = buffers();
  /** @type {(end: string) => Buffer} */
  const endingIn = (end) => Buffer.concat([Buffer.from(start), Buffer.from(end)]);
  // The system's answer may have the instance's directory in front.
  return onPath('mkdtemp', endingIn(TEMPLATE)).returning((made) =>
    encodeName(endingIn(made.slice(-TEMPLATE.length)).toString('latin1'), encoding),
  );
};
