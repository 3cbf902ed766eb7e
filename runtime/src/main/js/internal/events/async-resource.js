const { AsyncResource } = require('node:async_hooks');
const EventEmitter = require('../../events.js');
const { validateString } = require('../validators.js');

class EventEmitterReferencingAsyncResource extends AsyncResource {
  #emitter;

  /**
   * @param {object} emitter
   * @param {string} name
   * @param {import('node:async_hooks').AsyncResourceOptions} [options]
   */
  constructor(emitter, name, options) {
    super(name, options);
    this.#emitter = emitter;
  }

  get eventEmitter() {
    return this.#emitter;
  }
}

/** An emitter whose listeners run in the asynchronous context in which it was made. */
class EventEmitterAsyncResource extends EventEmitter {
  #resource;

  /** @param {string | import('node:events').EventEmitterAsyncResourceOptions} [nameOrOptions] */
  constructor(nameOrOptions = undefined) {
    const options = typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions;
    if (new.target === EventEmitterAsyncResource) validateString(options?.name, 'options.name');
    super(options);
    this.#resource = new EventEmitterReferencingAsyncResource(this, options?.name || new.target.name, options);
  }

  /**
   * @param {string | symbol} name
   * @param {unknown[]} args
   * @returns {boolean}
   */
  emit(name, ...args) {
    return this.#resource.runInAsyncScope(() => super.emit(name, ...args));
  }

  emitDestroy() {
    this.#resource.emitDestroy();
  }

  get asyncId() {
    return this.#resource.asyncId();
  }

  get triggerAsyncId() {
    return this.#resource.triggerAsyncId();
  }

  get asyncResource() {
    return this.#resource;
  }
}

module.exports = EventEmitterAsyncResource;
