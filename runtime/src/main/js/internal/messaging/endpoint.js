// One end of a channel in this instance: what MessagePort, BroadcastChannel and Worker are built on.
const { runScheduled, runTicks, tracking } = require('../process/ticks.js');
const { setImmediate } = require('../timers/immediates.js');
const { prepare } = require('./clone.js');
const { decode } = require('./decode.js');

const binding = internalBinding('messaging');

/** @typedef {import('./decode.js').Message} Message */
/** @typedef {{ onMessage(message: Message): void, onUndecodable?(error: unknown): void, onClose?(): void }} Receiver */

/** Keeps the loop alive while it is on. */
class KeepAlive {
  isOn = false;

  /** @param {boolean} on */
  set(on) {
    if (on !== this.isOn) binding[on ? 'hold' : 'release']();
    this.isOn = on;
  }
}

class Endpoint {
  isOpen = true;
  #started = false;
  #keepAlive = new KeepAlive();
  #receiver;
  #scope;

  /**
   * @param {JavaHandle<'Port'>} handle
   * @param {Receiver} receiver
   * @param {object} [resource] what async hooks see
   */
  constructor(handle, receiver, resource) {
    this.handle = handle;
    this.#receiver = receiver;
    this.#scope = tracking.tracker?.create('MESSAGEPORT', resource);
    this.#listen();
  }

  /** Asks for a call from the loop at the next news, or soon if there is some already. */
  #listen() {
    binding.listen(this.handle, () => this.#deliverWaiting());
  }

  /** Takes only what is there at the start, so that a fast sender cannot starve the loop. */
  #deliverWaiting() {
    for (let left = this.isOpen ? binding.waitingCount(this.handle) : 0; left > 0 && this.#started; left--) {
      runScheduled(this.#scope, this.deliverOne, this, []);
      runTicks();
    }
    if (this.isOpen && binding.isFinished(this.handle)) this.close();
  }

  /** @returns {boolean} whether there was a message */
  deliverOne() {
    let message;
    try {
      message = this.receive();
    } catch (error) {
      this.#receiver.onUndecodable?.(error);
      return true;
    }
    if (message !== undefined) this.#receiver.onMessage(message);
    return message !== undefined;
  }

  /** @returns {Message | undefined} */
  receive() {
    const tokens = this.isOpen ? binding.receive(this.handle) : undefined;
    if (tokens === undefined) return undefined;
    if (!this.#started && binding.isFinished(this.handle)) this.#listen();
    return decode(tokens);
  }

  /** @type {(value: unknown, transfers?: unknown[]) => void} */
  send(value, transfers = []) {
    binding.send(this.handle, ...prepare(value, transfers));
  }

  /** @param {boolean} started */
  setStarted(started) {
    if (!this.isOpen || started === this.#started) return;
    this.#started = started;
    if (started) this.#listen();
  }

  get isReferenced() {
    return this.#keepAlive.isOn;
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    this.#keepAlive.set(referenced && this.isOpen);
  }

  /** Gives the handle up, open, for whoever receives it. */
  abandon() {
    this.isOpen = this.#started = false;
    this.#keepAlive.set(false);
    binding.forget(this.handle);
    // What is sent here from now on must not go down the channel.
    [this.handle] = DEAD_PAIR;
    if (this.#receiver.onClose) setImmediate(runScheduled, this.#scope, this.#receiver.onClose, this.#receiver, []);
    tracking.tracker?.destroy(this.#scope);
  }

  close() {
    if (!this.isOpen) return;
    const { handle } = this;
    this.abandon();
    binding.close(handle);
  }
}

const DEAD_PAIR = binding.newPair();
binding.close(DEAD_PAIR[0]);

module.exports = { Endpoint, KeepAlive };
