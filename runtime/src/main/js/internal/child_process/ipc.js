// The message channel between a parent and a forked child: one line of JSON per message, as Node sends it.
const { Buffer } = require('../../buffer.js');
const { codedError, invalidArgType, missingArgs, notImplemented } = require('../errors.js');
const { systemError } = require('../net/errors.js');
const { PENDING, StreamHandle } = require('../net/handles.js');
const { validateObject } = require('../validators.js');

const NEWLINE = 10;

/** Past this many unsent bytes, send() returns false. */
const HIGH_WATER_MARK = 128 * 1024;

/** @typedef {import('node:events').EventEmitter & Record<string, any>} Endpoint a ChildProcess, or process */

/** @param {any} message */
const isInternal = (message) => typeof message?.cmd === 'string' && message.cmd.startsWith('NODE_');

class Channel {
  #target;
  #handle;
  #onEnd;
  /** @type {Buffer[]} */
  #partialLine = [];
  /** @type {unknown[]} messages that came before any listener */
  #unheard = [];
  #pendingWrites = 0;
  #isClosed = false;
  #isReferenceChosen = false;

  /**
   * @param {Endpoint} target
   * @param {StreamHandle} handle
   * @param {() => void} onEnd
   */
  constructor(target, handle, onEnd) {
    this.#target = target;
    this.#handle = handle;
    this.#onEnd = onEnd;
    handle.onChunk = (chunk) => this.#receive(chunk);
    handle.onEnd = () => this.#close();
    Object.assign(target, {
      connected: true,
      channel: this,
      send: this.#send.bind(this),
      disconnect: () => this.#disconnect(),
    });
    target.on('newListener', (event) => {
      if (event === 'message' && this.#unheard.length > 0) process.nextTick(() => this.#deliver());
    });
    if (handle.setReading(true) < 0) process.nextTick(() => this.#close());
  }

  get fd() {
    return this.#handle.fd;
  }

  ref() {
    this.#isReferenceChosen = true;
    this.#handle.setReferenced(true);
  }

  unref() {
    this.#isReferenceChosen = true;
    this.#handle.setReferenced(false);
  }

  /** A child's channel keeps it alive only while it listens, unless it has called ref or unref. */
  followListeners() {
    const target = this.#target;
    /** @type {(event?: string, added?: number) => void} */
    const update = (event, added = 0) => {
      if (this.#isReferenceChosen || (event !== 'message' && event !== 'disconnect')) return;
      this.#handle.setReferenced(added + target.listenerCount('message') + target.listenerCount('disconnect') > 0);
    };
    target.on('newListener', (event) => update(event, 1));
    target.on('removeListener', (event) => update(event));
    update('message');
  }

  /** @param {Buffer} chunk */
  #receive(chunk) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const line = Buffer.concat([...this.#partialLine.splice(0), chunk.subarray(start, end)]);
      // A tick each, so that a listener that throws loses no later message.
      process.nextTick(() => this.#accept(JSON.parse(line.toString())));
    }
    if (start < chunk.length) this.#partialLine.push(chunk.subarray(start));
  }

  /** @param {unknown} message */
  #accept(message) {
    if (isInternal(message)) {
      this.#target.emit('internalMessage', message);
      return;
    }
    this.#unheard.push(message);
    this.#deliver();
  }

  #deliver() {
    while (this.#unheard.length > 0 && this.#target.listenerCount('message') > 0) {
      this.#target.emit('message', this.#unheard.shift(), undefined);
    }
  }

  /**
   * @param {unknown} message
   * @param {any[]} rest a handle, options and a callback, all optional
   */
  #send(message, ...rest) {
    const callbackIndex = rest.findIndex((argument) => typeof argument === 'function');
    const callback = rest[callbackIndex];
    const [handle, options] = callback ? rest.slice(0, callbackIndex) : rest;
    if (options !== undefined) validateObject(options, 'options');
    /** @param {Error | null} error */
    const report = (error) => (callback ? callback(error) : error && this.#target.emit('error', error));
    if (!this.#target.connected) {
      process.nextTick(report, codedError(Error, 'ERR_IPC_CHANNEL_CLOSED', 'Channel closed'));
      return false;
    }
    if (message === undefined) throw missingArgs('message');
    if (!['string', 'object', 'number', 'boolean'].includes(typeof message)) {
      throw invalidArgType('message', ['string', 'object', 'number', 'boolean'], message);
    }
    if (handle) throw notImplemented('Sending a socket or server to another process');

    const status = this.#handle.write([Buffer.from(`${JSON.stringify(message)}\n`)], (result) => {
      if (--this.#pendingWrites === 0 && !this.#target.connected) this.#close();
      callback?.(result < 0 ? systemError(result, 'write') : null);
    });
    if (status === PENDING) this.#pendingWrites++;
    else process.nextTick(report, status < 0 ? systemError(status, 'write') : null);
    return status >= 0 && this.#handle.writeQueueSize < HIGH_WATER_MARK;
  }

  /** Messages that are on their way go out first. */
  #disconnect() {
    if (!this.#target.connected) {
      this.#target.emit('error', codedError(Error, 'ERR_IPC_DISCONNECTED', 'IPC channel is already disconnected'));
      return;
    }
    this.#target.connected = false;
    if (this.#pendingWrites === 0) this.#close();
  }

  #close() {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#handle.close();
    Object.assign(this.#target, { connected: false, channel: null });
    process.nextTick(() => {
      this.#target.emit('disconnect');
      this.#onEnd();
    });
  }
}

/**
 * Gives the target send, disconnect, connected and channel.
 * @param {any} target
 * @param {StreamHandle} handle
 */
function attachChannel(target, handle, onEnd = () => {}) {
  return new Channel(target, handle, onEnd);
}

/** Connects this process to its parent. Its own children must not inherit the variables. */
function setUpChildChannel() {
  const { NODE_CHANNEL_FD: fd, NODE_CHANNEL_SERIALIZATION_MODE: mode } = process.env;
  delete process.env.NODE_CHANNEL_FD;
  delete process.env.NODE_CHANNEL_SERIALIZATION_MODE;
  if (mode === 'advanced') throw notImplemented("The 'advanced' serialization of child process messages");
  const handle = new StreamHandle('PIPE');
  const status = handle.open(Number.parseInt(fd, 10));
  if (status < 0) throw systemError(status, 'open NODE_CHANNEL_FD');
  attachChannel(process, handle).followListeners();
}

module.exports = { attachChannel, setUpChildChannel };
