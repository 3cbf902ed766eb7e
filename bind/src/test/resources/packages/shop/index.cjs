const { EventEmitter } = require('node:events');

const TOKEN = {};

class Store extends EventEmitter {
  static open = async (name) => new Store(name);
  label = 'new';
  isOpen = true;
  hook = () => 'called';
  #name;
  constructor(name = 'nameless') {
    super();
    this.#name = name;
  }
  name() {
    return this.#name;
  }
  watch(event, listener) {
    listener(event === 'sale' ? 3 : event);
    return this;
  }
  close() {
    this.isOpen = false;
  }
}

module.exports = {
  Store,
  show: (options) => JSON.stringify({ ...options, onItem: options?.onItem?.({ id: 1, title: 'hat', size: 'small' }) }),
  showAll: (...values) => values.map(String).join(),
  patch: (changes) => ({ id: 1, title: 'hat', size: 'extra-large', ...changes }),
  raise: (level) => level + 4,
  events: () => [
    { type: 'sold', price: 2 },
    { type: 'lost', where: 'here' },
  ],
  nameOf: (named) => named.name(),
  boxed: () => ({ get: () => 'inside' }),
  fill: (target) => void target.fill(7),
  token: () => TOKEN,
  isToken: (token) => token === TOKEN,
  json: () => ({ a: [1] }),
  connect: (agent) => typeof agent,
  maths: { twice: (value) => value * 2n },
};
