const EventEmitter = require('../../events.js');
const { notImplemented } = require('../errors.js');
const { callable } = require('../net/callable.js');
const { systemError } = require('../net/errors.js');
const { getStdin, writeAll } = require('../stdio/output.js');
const { validateArray, validateObject, validateOneOf, validateString } = require('../validators.js');
const { signalName, signalNumber, spawnError } = require('./plan.js');
const { parseSlots } = require('./slots.js');
const { UV_ESRCH } = require('../platform/errors.js').uv;

const binding = internalBinding('child_process');

/** ENOENT, EAGAIN, EACCES, ENFILE and EMFILE come as an 'error' event. Other failures to start are thrown. */
const EMITTED_ERRORS = [-2, -11, -13, -23, -24];

/** @typedef {import('./slots.js').Slot} Slot */
/** @typedef {InstanceType<typeof import('../net/socket.js').Socket>} Socket */
/** @typedef {import('../net/handles.js').StreamHandle} StreamHandle */

/** @type {(slot: Slot) => StreamHandle | null} */
const pipeFor = ({ type }) =>
  type === 'ignore' || type === 'inherit' ? null : new (require('../net/handles.js').StreamHandle)('PIPE');

/** @type {(plan: import('./plan.js').Plan, slots: Slot[]) => string[]} */
function environmentFor({ envPairs, serialization }, slots) {
  validateOneOf(serialization, 'options.serialization', [undefined, 'json', 'advanced']);
  if (envPairs !== undefined) validateArray(envPairs, 'options.envPairs');
  const channel = slots.findIndex(({ type }) => type === 'ipc');
  if (channel < 0) return envPairs ?? [];
  if (serialization === 'advanced') throw notImplemented("The 'advanced' serialization of child process messages");
  const others = (envPairs ?? []).filter((pair) => !pair.startsWith('NODE_CHANNEL_'));
  return [...others, `NODE_CHANNEL_FD=${channel}`, 'NODE_CHANNEL_SERIALIZATION_MODE=json'];
}

class ChildProcess extends EventEmitter {
  _initialize() {
    EventEmitter.call(this);
    this.connected = false;
    /** @type {string | null} */
    this.signalCode = null;
    /** @type {number | null} */
    this.exitCode = null;
    this.killed = false;
    /** @type {string | null} */
    this.spawnfile = null;
    /** @type {JavaHandle<'Child'> | null} */
    this._handle = null;
    /** The exit, and each pipe from the child, must end before 'close'. */
    this._unfinished = 1;
    /** @type {Socket[]} */
    this._relays = [];
  }

  /** @param {import('./plan.js').Plan} plan */
  spawn(plan) {
    validateObject(plan, 'options');
    const slots = parseSlots(plan.stdio, false);
    const envPairs = environmentFor(plan, slots);
    validateString(plan.file, 'options.file');
    if (plan.args !== undefined) validateArray(plan.args, 'options.args');
    this.spawnfile = plan.file;
    this.spawnargs = plan.args ?? [];
    const complete = { ...plan, args: this.spawnargs, envPairs };

    const pipes = slots.map(pipeFor);
    const descriptors = slots.map((slot, i) => pipes[i]?.stream ?? slot.fd ?? -1);
    const [handle, pid] = binding.spawn(
      complete,
      descriptors,
      (/** @type {number} */ code, /** @type {number} */ signal) => this._onExit(code, signal),
    );
    if (pid > 0) {
      this._handle = handle;
      process.nextTick(() => this.emit('spawn'));
    } else if (EMITTED_ERRORS.includes(pid)) {
      process.nextTick(() => this._onExit(pid, 0, spawnError(pid, 'spawn', complete)));
    } else {
      for (const pipe of pipes) pipe?.close();
      throw systemError(pid, 'spawn');
    }
    /** @type {number | undefined} */
    this.pid = pid > 0 ? pid : undefined;
    /** @type {(Socket | null)[]} */
    this.stdio = slots.map((slot, i) => this._connect(slot, i, pipes[i]));
    this.stdin = this.stdio[0];
    this.stdout = this.stdio[1];
    this.stderr = this.stdio[2];
    return Math.min(pid, 0);
  }

  /** @type {(slot: Slot, index: number, pipe: StreamHandle | null) => Socket | null} */
  _connect({ type, fd, stream }, index, pipe) {
    if (stream?._handle.reading) {
      // The child reads it from now on.
      stream._handle.setReading(false);
      stream._readableState.reading = false;
      stream._isLentToChild = true;
      stream.pause();
    }
    if (!pipe) return null;
    if (type === 'ipc') {
      this._unfinished++;
      require('./ipc.js').attachChannel(this, pipe, () => this._finishOne());
      return null;
    }
    const isOutput = type === 'relay' ? fd > 0 : index > 0;
    const socket = new (require('../net/socket.js').Socket)({
      handle: pipe,
      readable: isOutput,
      manualStart: !this.pid,
    });
    if (!this.pid) {
      // The pipe never opened.
      socket._read = () => void socket.push(null);
      socket._send = (_chunks, callback) => callback();
    }
    if (isOutput) {
      this._unfinished++;
      socket.on('close', () => this._finishOne());
    }
    if (type === 'pipe') return socket;
    this._relay(socket, fd);
    return null;
  }

  /** @type {(socket: Socket, fd: number) => void} */
  _relay(socket, fd) {
    this._relays.push(socket);
    // A child that stops reading is no fault of the parent's.
    socket.on('error', () => {});
    if (fd > 0) {
      socket.on('data', (chunk) => writeAll(fd, chunk) < 0 && socket.destroy());
    } else {
      getStdin().pipe(socket);
      this.once('exit', () => socket.destroy());
    }
  }

  /** @type {(code: number, signal: number, error?: Error) => void} */
  _onExit(code, signal, error) {
    if (signal) this.signalCode = signalName(signal);
    else this.exitCode = code;
    this._handle = null;
    this.stdin?.destroy();
    try {
      if (error) this.emit('error', error);
      else this.emit('exit', this.exitCode, this.signalCode);
    } finally {
      // Output that nobody reads would keep 'close' from ever coming.
      process.nextTick(() => {
        for (const socket of this.stdio)
          if (socket?.readable && !Reflect.get(socket, '_isLentToChild')) socket.resume();
      });
    }
    this._finishOne();
  }

  _finishOne() {
    if (--this._unfinished === 0) this.emit('close', this.exitCode, this.signalCode);
  }

  /** @param {string | number} [signal] */
  kill(signal = 'SIGTERM') {
    const number = signal === 0 ? 0 : signalNumber(signal);
    const status = this._handle ? binding.kill(this._handle, number) : UV_ESRCH;
    if (status === 0) this.killed = true;
    else if (status !== UV_ESRCH) this.emit('error', systemError(status, 'kill'));
    return status === 0;
  }

  [Symbol.dispose]() {
    if (!this.killed) this.kill();
  }

  ref() {
    if (this._handle) binding.setReferenced(this._handle, true);
    for (const socket of this._relays) socket.ref();
  }

  unref() {
    if (this._handle) binding.setReferenced(this._handle, false);
    for (const socket of this._relays) socket.unref();
  }
}

module.exports = { ChildProcess: callable(ChildProcess) };
