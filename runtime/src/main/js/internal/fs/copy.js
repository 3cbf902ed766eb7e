// cp: copies a file, a link or a tree.
const nodePath = require('node:path');
const { onPath, onPaths } = require('./plan.js');
const { toPath } = require('./arguments.js');
const { utimes } = require('./attributes.js');
const { entriesOf, subfolderOf } = require('./dirent.js');
const { mkdir, readlink, realpathNative } = require('./names.js');
const { parentOf } = require('./paths.js');
const { isMissing, lstat, stat } = require('./stats.js');
const { codedError, describeReceived } = require('../errors.js');
const { validateBoolean, validateFunction, validateInt32, validateObject } = require('../validators.js');

/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {import('node:fs').BigIntStats} Status */
/** @typedef {import('node:fs').CopyOptions & { isSync: boolean }} Settings */

const SWITCHES = {
  dereference: false,
  errorOnExist: false,
  force: true,
  preserveTimestamps: false,
  recursive: false,
  verbatimSymlinks: false,
};
const EXACT = { bigint: true };

/** @type {Record<string, [string, string]>} the summary and system code of each refusal */
const REFUSALS = {
  ERR_FS_CP_DIR_TO_NON_DIR: ['Cannot overwrite non-directory with directory', 'EISDIR'],
  ERR_FS_CP_EEXIST: ['Target already exists', 'EEXIST'],
  ERR_FS_CP_EINVAL: ['Invalid src or dest', 'EINVAL'],
  ERR_FS_CP_FIFO_PIPE: ['Cannot copy a FIFO pipe', 'EINVAL'],
  ERR_FS_CP_NON_DIR_TO_DIR: ['Cannot overwrite directory with non-directory', 'ENOTDIR'],
  ERR_FS_CP_SOCKET: ['Cannot copy a socket file', 'EINVAL'],
  ERR_FS_CP_SYMLINK_TO_SUBDIRECTORY: ['Cannot overwrite symlink in subdirectory of self', 'EINVAL'],
  ERR_FS_EISDIR: ['Path is a directory', 'EISDIR'],
};

/** @type {(code: string, message: string, path: Path) => Error} */
function refusal(code, message, path) {
  const [summary, name] = REFUSALS[code];
  const errno = Reflect.get(require('../constants.js').os.errno, name);
  return require('../system-errors.js').systemError(code, summary, { message, path, syscall: 'cp', errno, code: name });
}

/** @type {(options: any, isSync: boolean) => Settings} */
function toSettings(options, isSync) {
  if (options !== undefined) validateObject(options, 'options');
  const settings = { ...SWITCHES, ...options, isSync };
  for (const name of Object.keys(SWITCHES)) validateBoolean(settings[name], `options.${name}`);
  settings.mode ??= 0;
  validateInt32(settings.mode, 'mode', 0, 7);
  if (settings.dereference && settings.verbatimSymlinks) {
    throw codedError(
      TypeError,
      'ERR_INCOMPATIBLE_OPTION_PAIR',
      'Option "dereference" cannot be used in combination with option "verbatimSymlinks"',
    );
  }
  if (settings.filter !== undefined) validateFunction(settings.filter, 'options.filter');
  return settings;
}

/** @type {(inner: string, outer: string) => boolean} both are absolute */
const isWithin = (inner, outer) => `${inner}/`.startsWith(outer === '/' ? outer : `${outer}/`);

/** @type {(path: Path) => Steps} gives where the path leads, even if its end does not exist yet */
function* locate(path) {
  const real = yield realpathNative(path).ignoring(isMissing);
  if (real !== undefined) return real;
  const parent = parentOf(path);
  return String(parent) === String(path)
    ? String(path)
    : nodePath.join(yield locate(parent), nodePath.basename(String(path)));
}

/** @type {(from: Path, to: Path, settings: Settings) => Steps} */
function* isWanted(from, to, { filter, isSync }) {
  if (filter === undefined) return true;
  const answer = filter(String(from), String(to));
  if (!isSync) return yield Promise.resolve(answer);
  if (answer instanceof Promise) {
    throw codedError(
      TypeError,
      'ERR_INVALID_RETURN_VALUE',
      `Expected boolean to be returned from the "filter" function but got ${describeReceived(answer)}.`,
    );
  }
  return answer;
}

/** @type {(from: Path, to: Path, source: Status, target: Status | undefined) => void} */
function checkPair(from, to, source, target) {
  if (target === undefined) return;
  if (source.dev === target.dev && source.ino === target.ino)
    throw refusal('ERR_FS_CP_EINVAL', 'src and dest cannot be the same', to);
  if (source.isDirectory() && !target.isDirectory()) {
    throw refusal('ERR_FS_CP_DIR_TO_NON_DIR', `cannot overwrite non-directory ${to} with directory ${from}`, to);
  }
  if (!source.isDirectory() && target.isDirectory()) {
    throw refusal('ERR_FS_CP_NON_DIR_TO_DIR', `cannot overwrite directory ${to} with non-directory ${from}`, to);
  }
}

/** @type {(from: Path, to: Path, source: Status, exists: boolean, settings: Settings) => Steps} */
function* copyFolder(from, to, source, exists, settings) {
  if (exists && settings.errorOnExist && !settings.force) throw refusal('ERR_FS_CP_EEXIST', `${to} already exists`, to);
  // The mode comes last, since it may forbid writing.
  if (!exists) yield onPath('mkdir', to, 0o700);
  for (const { name } of yield entriesOf(from))
    yield copy(subfolderOf(from, name), subfolderOf(to, name), settings, false);
  if (!exists) yield onPath('chmod', to, Number(source.mode));
}

/** @type {(from: Path, to: Path, source: Status, exists: boolean, settings: Settings) => Steps} */
function* copyFile(from, to, source, exists, settings) {
  if (exists && !settings.force) {
    if (settings.errorOnExist) throw refusal('ERR_FS_CP_EEXIST', `${to} already exists`, to);
    return;
  }
  if (exists) yield onPath('unlink', to);
  yield onPaths('copyfile', from, to, settings.mode);
  if (settings.preserveTimestamps) {
    // Reading has changed the time of access.
    const { atime, mtime } = yield stat(from);
    yield utimes(to, atime, mtime);
  }
  yield onPath('chmod', to, Number(source.mode));
}

/** @type {(from: Path, to: Path, target: Status | undefined, settings: Settings) => Steps} */
function* copyLink(from, to, target, settings) {
  const text = yield readlink(from);
  const wanted = nodePath.resolve(String(parentOf(from)), text);
  if (target?.isSymbolicLink()) {
    const present = nodePath.resolve(String(parentOf(to)), yield readlink(to));
    if ((yield stat(from).ignoring(isMissing))?.isDirectory()) {
      if (isWithin(present, wanted))
        throw refusal('ERR_FS_CP_EINVAL', `cannot copy ${wanted} to a subdirectory of self ${present}`, to);
      if (isWithin(wanted, present))
        throw refusal('ERR_FS_CP_SYMLINK_TO_SUBDIRECTORY', `cannot overwrite ${present} with ${wanted}`, to);
    }
    yield onPath('unlink', to);
  }
  yield onPaths('symlink', settings.verbatimSymlinks || text.startsWith('/') ? text : wanted, to, 0);
}

/** @type {(from: Path, to: Path, settings: Settings, isRoot: boolean) => Steps} */
function* copy(from, to, settings, isRoot) {
  if (!(yield isWanted(from, to, settings))) return;
  const look = settings.dereference ? stat : lstat;
  const source = yield look(from, EXACT);
  const target = yield look(to, EXACT).ignoring((errno) => errno === -2);
  checkPair(from, to, source, target);
  if (source.isSocket()) throw refusal('ERR_FS_CP_SOCKET', `cannot copy a socket file: ${to}`, to);
  if (source.isFIFO()) throw refusal('ERR_FS_CP_FIFO_PIPE', `cannot copy a FIFO pipe: ${to}`, to);
  if (isRoot && source.isDirectory()) {
    if (isWithin(yield locate(to), yield locate(from)))
      throw refusal('ERR_FS_CP_EINVAL', `cannot copy ${from} to a subdirectory of self ${to}`, to);
    if (!settings.recursive) throw refusal('ERR_FS_EISDIR', `${from} is a directory (not copied)`, from);
  }
  if (isRoot && target === undefined) yield mkdir(parentOf(to), { recursive: true });
  if (source.isSymbolicLink()) yield copyLink(from, to, target, settings);
  else yield (source.isDirectory() ? copyFolder : copyFile)(from, to, source, target !== undefined, settings);
}

/** @type {(isSync: boolean) => (from: unknown, to: unknown, options?: unknown) => Steps} */
const copier =
  (isSync) =>
  (from, to, options = undefined) => {
    const settings = toSettings(options, isSync);
    return copy(toPath(from, 'src'), toPath(to, 'dest'), settings, true);
  };

module.exports = { cp: copier(false), cpSync: copier(true) };
