const { EventEmitter } = require('node:events');
const { Transform, promises } = require('node:stream');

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
  copy: (from, to) => promises.pipeline(from, to),
  Shouter: class extends Transform {
    _transform(chunk, _encoding, done) {
      done(null, String(chunk).toUpperCase());
    }
  },
  *count(to) {
    for (let i = 1; i <= to; i++) yield i;
  },
  sum: (values) => [...values].reduce((a, b) => a + b),
  halve: (values) => values.map((value) => value / 2),
  maths: { twice: (value) => value * 2n },
};
