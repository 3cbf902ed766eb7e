'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/wrap_targets.node`);
const targets = {
  plain: {},
  frozen: Object.freeze({}),
  'no prototype': Object.create(null),
  array: [],
  function() {},
  class: class {},
  map: new Map(),
  error: new Error(),
  promise: Promise.resolve(),
  bytes: new Uint8Array(2),
};
for (const [name, t] of Object.entries(targets)) {
  const keys = Reflect.ownKeys(t).length,
    proto = Object.getPrototypeOf(t);
  const steps = [addon.unwrap(t), addon.wrap(t, 1), addon.wrap(t, 2), addon.unwrap(t)];
  const hidden = keys === Reflect.ownKeys(t).length && proto === Object.getPrototypeOf(t);
  steps.push(addon.removeWrap(t), addon.unwrap(t), addon.wrap(t, 3), addon.unwrap(t));
  console.log(`${name}: ${steps.join(' / ')}; invisible: ${hidden}`);
}
const traps = [],
  inner = {};
const proxy = new Proxy(
  inner,
  new Proxy(
    {},
    {
      get(_, trap) {
        traps.push(trap);
      },
    },
  ),
);
console.log(
  `proxy: ${addon.wrap(proxy, 4)} / ${addon.unwrap(proxy)}; its target: ${addon.unwrap(inner)}; traps: [${traps}]`,
);
const parent = {};
addon.wrap(parent, 5);
console.log(
  `heir: ${addon.unwrap(Object.create(parent))}; copy: ${addon.unwrap({ ...parent })}; proxy over it: ${addon.unwrap(new Proxy(parent, {}))}`,
);
Object.freeze(Object.setPrototypeOf(parent, null));
console.log(`frozen after wrapping: ${addon.removeWrap(parent)} / ${addon.removeWrap(parent)}`);
const empty = {};
console.log(`NULL pointer: ${addon.wrapNull(empty)} / ${addon.unwrap(empty)} / ${addon.wrap(empty, 6)}`);
console.log(`primitives: ${[1, 'a', null, undefined].map((v) => addon.wrap(v, 7)).join(' / ')}`);
