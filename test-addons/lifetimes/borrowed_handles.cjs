// Flags: --expose-gc
const { must } = require('../fixtures/calls.cjs');
const { load, property, seeded, show, showProperty } = require('../fixtures/support.cjs');

const addon = load('borrowed_handles');

for (const make of [() => ({}), () => [1, 2], () => Symbol('fresh'), () => new Float32Array(2)]) {
  for (const name of ['afterDelete', 'afterUnref']) {
    const [first, second] = addon[name](make, gc);
    console.log(`${name}:`, show(first), first === second);
  }
}
console.log('escaped:', show(addon.escaped([3], gc)));

const random = seeded(6);
const held = [7];
const slotLikeBytes = () => Buffer.from(Array.from({ length: random() % 12 }, () => [0, 4, 6, 16, 65][random() % 5]));
property('a string in the place of a handle', 500, slotLikeBytes, (bytes) => [
  addon.afterReuse(held, bytes),
  [held, bytes.toString('latin1')],
]);

const list = [1];
const resizable = new ArrayBuffer(8, { maxByteLength: 64 });
console.log(addon.lengths(list, new Int16Array(resizable), () => [list.push(2, 3), resizable.resize(32)]));

const withProperty = (key, descriptor) => Object.defineProperty({}, key, descriptor);
for (const key of [Symbol('key'), 'key', '__proto__', '0', '']) {
  const targets = [
    ...Array.from({ length: 5 }, () => ({})),
    Object.create(withProperty(key, { set: () => console.log('a setter ran') })),
    Object.create(withProperty(key, { value: 'inherited' })),
    withProperty(key, { value: 'fixed' }),
    withProperty(key, { get: () => 'replaceable', configurable: true }),
    Object.preventExtensions({}),
    new Proxy({}, { defineProperty: (...args) => console.log('the trap ran') ?? Reflect.defineProperty(...args) }),
    [],
  ];
  console.log(addon.withHeldKey(key, targets).replaceAll('\n', ', '));
  console.log(...new Set(targets.map((target) => showProperty(target, key).replace(/: \d+/, ': n'))));
}

for (const buffer of [new ArrayBuffer(16), new SharedArrayBuffer(16), new ArrayBuffer(16, { maxByteLength: 32 })]) {
  const [description, found] = addon.bufferOf(() => new Uint16Array(buffer, 4, 2));
  console.log(description, found === buffer);
}

// Plain objects are listed from what the engine remembers of their shape.
const names = (object) => console.log(show(must.napi_get_property_names(object)));
const plain = { b: 1, 10: 1, a: 1, 9: 1, [Symbol('skipped')]: 1 };
must.napi_get_property_names(plain)[0] = 5;
names(plain);
names(Object.defineProperty(plain, 'b', { enumerable: false }));
for (const key of ['inherited', 3]) {
  Object.prototype[key] = 1;
  const listed = must.napi_get_property_names(plain);
  delete Object.prototype[key];
  console.log(show(listed));
}
