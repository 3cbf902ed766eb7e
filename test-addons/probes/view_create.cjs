'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/view_create.node`);
const store = new ArrayBuffer(32);
for (let type = 0; type <= 10; type++) {
  const view = addon.typed(type, 2, store, 8);
  console.log(`${view.constructor.name}, ${view.byteLength} bytes: ${addon.typedInfo(view, store)}`);
}
console.log(`misaligned: ${addon.typed(5, 1, store, 2)}`);
console.log(`too long: ${addon.typed(8, 4, store, 8)}`);
console.log(`empty at the very end: ${addon.typedInfo(addon.typed(1, 0, store, 32), store)}`);
console.log(`over a view instead of an ArrayBuffer: ${addon.typed(1, 1, new Uint8Array(4), 0)}`);
console.log(`unknown type: ${addon.typed(99, 1, store, 0)}`);
console.log(`DataView: ${addon.dataViewInfo(addon.dataView(5, store, 3))}`);
console.log(`DataView too long: ${addon.dataView(30, store, 3)}`);
console.log(`subclass: ${addon.typedInfo(new (class extends Int16Array {})(store, 4, 3), store)}`);
const disguised = Object.defineProperties(new Uint8Array(store, 1, 2), {
  length: { value: 999 },
  byteOffset: { value: 999 },
  buffer: { value: null },
});
console.log(`shadowed properties are ignored: ${addon.typedInfo(disguised, store)}`);
console.log(
  `wrong kinds: ${addon.typedInfo(new DataView(store), store)} / ${addon.typedInfo([], store)} / ${addon.dataViewInfo(new Uint8Array(1))}`,
);
console.log(`every output is optional: ${addon.askNothing(new Uint8Array(1))}`);
