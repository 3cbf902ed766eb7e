// BroadcastChannel, among an instance and all its workers.
const { invalidThis, missingArgs } = require('../errors.js');
const { EventTarget, defineEventHandler } = require('../event-target.js');
const { exposeAsInterface, showAs } = require('../web-interface.js');
const { Endpoint } = require('./endpoint.js');
const { newMessageEvent } = require('./message-event.js');

const { joinBroadcast } = internalBinding('messaging');

/** @type {WeakMap<object, InstanceType<typeof Endpoint>>} */
const broadcastEndpoints = new WeakMap();

/** @param {object} channel */
function endpointOf(channel) {
  const endpoint = broadcastEndpoints.get(channel);
  if (endpoint === undefined) throw invalidThis('BroadcastChannel');
  return endpoint;
}

class BroadcastChannel extends EventTarget {
  #name;

  /** @param {string} name */
  constructor(name) {
    if (arguments.length === 0) throw missingArgs('name');
    super();
    this.#name = `${name}`;
    /** @type {import('./endpoint.js').Receiver} */
    const receiver = {
      onMessage: ({ value }) => this.dispatchEvent(newMessageEvent('message', value)),
      onUndecodable: (error) => this.dispatchEvent(newMessageEvent('messageerror', error)),
    };
    const endpoint = new Endpoint(joinBroadcast(this.#name), receiver, this);
    broadcastEndpoints.set(this, endpoint);
    endpoint.setStarted(true);
    endpoint.setReferenced(true);
  }

  get name() {
    endpointOf(this);
    return this.#name;
  }

  /** @param {unknown} message */
  postMessage(message) {
    const endpoint = endpointOf(this);
    if (arguments.length === 0) throw missingArgs('message');
    if (!endpoint.isOpen)
      throw new (require('../dom-exception.js').DOMException)('BroadcastChannel is closed.', 'InvalidStateError');
    endpoint.send(message);
  }

  close() {
    endpointOf(this).close();
  }

  ref() {
    endpointOf(this).setReferenced(true);
    return this;
  }

  unref() {
    endpointOf(this).setReferenced(false);
    return this;
  }
}
defineEventHandler(BroadcastChannel.prototype, 'message');
defineEventHandler(BroadcastChannel.prototype, 'messageerror');
exposeAsInterface(BroadcastChannel);
showAs(BroadcastChannel, (channel) => ({ name: channel.name, active: endpointOf(channel).isOpen }));

module.exports = { BroadcastChannel, broadcastEndpoints };
