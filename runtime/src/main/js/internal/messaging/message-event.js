// The event that carries a message to listeners in the web's style.
const { invalidArgType } = require('../errors.js');
const { Event } = require('../event-target.js');
const { exposeAsInterface } = require('../web-interface.js');
const { portEndpoints } = require('./encode.js');

class MessageEvent extends Event {
  #fields;

  /**
   * @param {string} type
   * @param {ConstructorParameters<typeof Event>[1] & { data?: unknown, origin?: string, lastEventId?: string, source?: object, ports?: Iterable<object> }} [options]
   */
  constructor(type, options = undefined) {
    super(type, options);
    const { data = null, origin = '', lastEventId = '', source = null, ports = [] } = options ?? {};
    this.#fields = {
      data,
      origin: `${origin}`,
      lastEventId: `${lastEventId}`,
      source,
      ports: Object.freeze([...ports]),
    };
    if (source !== null && !portEndpoints.has(source)) throw invalidArgType('init.source', 'MessagePort', source);
    for (const port of this.#fields.ports)
      if (!portEndpoints.has(port)) throw invalidArgType('init.ports', 'MessagePort', port);
  }

  get data() {
    return this.#fields.data;
  }

  get origin() {
    return this.#fields.origin;
  }

  get lastEventId() {
    return this.#fields.lastEventId;
  }

  get source() {
    return this.#fields.source;
  }

  get ports() {
    return this.#fields.ports;
  }

  static {
    /** Unlike the constructor, this keeps a value of undefined. */
    exports.newMessageEvent = (
      /** @type {string} */ type,
      /** @type {unknown} */ data,
      /** @type {object[]} */ ports = [],
    ) => {
      const event = new MessageEvent(type, { ports });
      event.#fields.data = data;
      return event;
    };
  }
}
exposeAsInterface(MessageEvent);

exports.MessageEvent = MessageEvent;
