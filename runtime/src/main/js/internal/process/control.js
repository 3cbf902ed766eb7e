// The methods of process that act on it.
const process = require('../../process.js');
const { codedError, invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const { validateString, validateUint32 } = require('../validators.js');
const { refuseInWorker, requireOwnership } = require('./ownership.js');

const binding = internalBinding('process/control');
const { exit, ownsProcess } = internalBinding('process');

const KILLED_BY_SIGNAL = 128;
const HARMLESS_SIGNALS = [
  'SIGCHLD',
  'SIGCONT',
  'SIGPIPE',
  'SIGSTOP',
  'SIGTSTP',
  'SIGTTIN',
  'SIGTTOU',
  'SIGURG',
  'SIGUSR1',
  'SIGWINCH',
  'SIGXFSZ',
];

/** @type {() => Record<string, number>} */
const signalNumbers = () => require('../constants.js').os.signals;

let title = 'gangway';

/** @param {unknown} value */
function setTitle(value) {
  title = `${value}`;
  if (!ownsProcess) return;
  try {
    require('node:fs').writeFileSync('/proc/self/comm', title);
  } catch {
    // Without /proc, only this instance sees the title.
  }
}

/** @param {string} directory */
function chdir(directory) {
  refuseInWorker('process.chdir()');
  validateString(directory, 'directory');
  const errno = binding.chdir(directory);
  if (errno !== 0)
    throw require('../system-errors.js').uvException({ errno, syscall: 'chdir', path: process.cwd(), dest: directory });
}

function abort() {
  refuseInWorker('process.abort()');
  if (ownsProcess) binding.abort();
  exit(KILLED_BY_SIGNAL + signalNumbers().SIGABRT);
}

/**
 * An embedded runtime that signals "its process" means itself, not the application around it.
 * @param {number} number
 */
function signalThisInstance(number) {
  const name = Object.keys(signalNumbers()).find((key) => signalNumbers()[key] === number);
  if (name === undefined) return -require('../constants.js').os.errno.EINVAL;
  if (name !== 'SIGKILL' && process.listenerCount(name) > 0)
    require('../../timers.js').setImmediate(() => process.emit(name, name, number));
  else if (!HARMLESS_SIGNALS.includes(name)) exit(KILLED_BY_SIGNAL + number);
  return 0;
}

/** @type {(pid: number, signal: number) => number} a libuv status */
const _kill = (pid, signal) =>
  binding.isEmbedded && Number(pid) === process.pid && signal !== 0
    ? signalThisInstance(signal)
    : binding.kill(pid, signal);

/**
 * @param {any} pid
 * @param {any} [signal]
 */
function kill(pid, signal) {
  if (pid == null || Number(pid) !== (pid | 0)) throw invalidArgType('pid', 'number', pid);
  const number = signal === (signal | 0) ? signal : signalNumbers()[signal || 'SIGTERM'];
  if (typeof number !== 'number') throw codedError(TypeError, 'ERR_UNKNOWN_SIGNAL', `Unknown signal: ${signal}`);
  const status = process._kill(pid, number);
  if (status) throw require('../system-errors.js').errnoException(status, 'kill');
  return true;
}

/** Reads the mask without the moment in which umask(2) would leave another thread with none. */
function currentUmask() {
  const status = internalBinding('process/usage').readSystemFile('/proc/self/status') ?? '';
  const at = status.indexOf('\nUmask:');
  if (at >= 0) return parseInt(status.slice(at + '\nUmask:'.length), 8);
  const mask = binding.umask(0o077);
  binding.umask(mask);
  return mask;
}

/** @param {number | string} [mask] */
function umask(mask) {
  if (mask === undefined) return currentUmask();
  requireOwnership('Setting process.umask()');
  if (typeof mask === 'string') {
    if (!/^[0-7]+$/.test(mask))
      throw invalidArgValue('mask', mask, 'must be a 32-bit unsigned integer or an octal string');
    mask = parseInt(mask, 8);
  }
  validateUint32(mask, 'mask');
  return binding.umask(mask);
}

/** @type {(method: string) => (target: any) => void} */
const referencer = (method) => (target) => {
  const change = target?.[Symbol.for(`nodejs.${method}`)] ?? target?.[method];
  if (typeof change === 'function') change.call(target);
};

module.exports = {
  _kill,
  /** @param {unknown[]} args */
  _rawDebug: (...args) => require('../stdio/output.js').writeDirect(2, `${require('../../util.js').format(...args)}\n`),
  abort,
  chdir,
  execve() {
    throw notImplemented('process.execve');
  },
  getTitle: () => title,
  kill,
  openStdin: () => process.stdin.resume(),
  parentId: binding.parentId,
  ref: referencer('ref'),
  setTitle,
  umask,
  unref: referencer('unref'),
};
