// The user and groups of the process.
const { codedError, invalidArgType } = require('../errors.js');
const { validateArray, validateUint32 } = require('../validators.js');
const { requireOwnership } = require('./ownership.js');

const binding = internalBinding('process/control');

/** @typedef {number | string} Identity */

/** @type {(identity: unknown, name: string) => void} */
function checkIdentity(identity, name) {
  if (typeof identity === 'number') validateUint32(identity, name);
  else if (typeof identity !== 'string') throw invalidArgType(name, ['number', 'string'], identity);
}

/** @type {(kind: 'User' | 'Group', identity: Identity, name: string) => number} */
function toId(kind, identity, name) {
  checkIdentity(identity, name);
  if (typeof identity === 'number') return identity;
  const id = kind === 'User' ? binding.userId(identity) : binding.groupId(identity);
  if (id === undefined)
    throw codedError(Error, 'ERR_UNKNOWN_CREDENTIAL', `${kind} identifier does not exist: ${identity}`);
  return id;
}

/** @type {(syscall: string, perform: () => number) => void} */
function change(syscall, perform) {
  requireOwnership(`process.${syscall}()`);
  const errno = perform();
  if (errno === 0) return;
  const { errorMessage, errorName } = require('../system-errors.js');
  const reason = errorMessage(errno);
  const error = new Error(`${errorName(errno)}, ${reason[0].toUpperCase()}${reason.slice(1)}`);
  throw Object.assign(error, { errno: -errno, code: errorName(errno), syscall });
}

/** @type {(syscall: 'setuid' | 'seteuid' | 'setgid' | 'setegid', kind: 'User' | 'Group') => (id: Identity) => void} */
const setter = (syscall, kind) => (id) => change(syscall, () => binding[syscall](toId(kind, id, 'id')));

/** @param {Identity[]} groups */
function setgroups(groups) {
  change('setgroups', () => {
    validateArray(groups, 'groups');
    return binding.setgroups(...Array.from(groups, (group, i) => toId('Group', group, `groups[${i}]`)));
  });
}

/** @param {Identity} user */
function userName(user) {
  if (typeof user === 'string') return user;
  const accounts = internalBinding('process/usage').readSystemFile('/etc/passwd') ?? '';
  const account = accounts.split('\n').find((line) => line.split(':')[2] === String(user));
  if (account === undefined)
    throw codedError(Error, 'ERR_UNKNOWN_CREDENTIAL', `User identifier does not exist: ${user}`);
  return account.split(':')[0];
}

/** @type {(user: Identity, extraGroup: Identity) => void} */
function initgroups(user, extraGroup) {
  change('initgroups', () => {
    checkIdentity(user, 'user');
    const group = toId('Group', extraGroup, 'extraGroup');
    return binding.initgroups(userName(user), group);
  });
}

module.exports = {
  getuid: binding.getuid,
  geteuid: binding.geteuid,
  getgid: binding.getgid,
  getegid: binding.getegid,
  getgroups: () => [...new Set([...binding.getgroups(), binding.getegid()])],
  setuid: setter('setuid', 'User'),
  seteuid: setter('seteuid', 'User'),
  setgid: setter('setgid', 'Group'),
  setegid: setter('setegid', 'Group'),
  setgroups,
  initgroups,
};
