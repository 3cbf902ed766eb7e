'use strict';
const { attempt, load, show, showProperty } = require('../fixtures/support.cjs');

const addon = load('classes');
const leap = Symbol('leap');
const Counter = addon.defineCounter(leap);
for (const key of ['name', 'length', 'prototype', 'make', 'limit', 'table'])
  console.log('static', showProperty(Counter, key));
for (const key of ['constructor', 'increment', leap, 'value', 'readOnly', 'writeOnly', 'unit'])
  console.log(showProperty(Counter.prototype, key));
console.log('a member named by a number:', addon.defineCounter(5));

const counter = new Counter(5);
console.log(
  show(counter),
  show(Reflect.ownKeys(counter)),
  counter.increment(),
  counter[leap](),
  counter.value,
  Counter.make(),
  Counter.limit,
);
counter.writeOnly = 40;
console.log(
  counter.readOnly,
  counter.writeOnly,
  attempt(() => (counter.readOnly = 1)),
);
console.log(
  Counter(),
  attempt(() => new Counter(-1)),
  'a returned object wins:',
  show(new Counter([])),
);

class Doubler extends Counter {
  increment() {
    super.increment();
    return super.increment();
  }
}
console.log(show(new Doubler(1)), new Doubler(1).increment(), Doubler.make());

const { get } = Object.getOwnPropertyDescriptor(Counter.prototype, 'value');
const strangers = {
  plain: {},
  heir: Object.create(counter),
  proxy: new Proxy(counter, {}),
  twin: new (addon.defineCounter(leap))(3),
  undefined,
};
for (const [label, receiver] of Object.entries(strangers)) {
  console.log(
    `${label} receiver: method ${attempt(() => Counter.prototype.increment.call(receiver))}, getter ${attempt(() => get.call(receiver))}`,
  );
}

['value', 'method', 'accessor'].forEach((label, kind) => {
  for (const attributes of [0, 1, 2, 4, 7, 1024]) {
    const target = {};
    console.log(
      `${label} ${attributes}: ${addon.define(target, 'key', kind, attributes)}, ${showProperty(target, 'key')}`,
    );
  }
  const targets = {
    'a number as name': [{}, 5],
    'a fixed property': [Object.defineProperty({}, 'key', { value: 'fixed' }), 'key'],
  };
  for (const [fault, [target, key]] of Object.entries(targets)) {
    console.log(`${label} with ${fault}: ${addon.define(target, key, kind, 0)}, keys ${Reflect.ownKeys(target)}`);
  }
});
console.log(addon.misuse());
