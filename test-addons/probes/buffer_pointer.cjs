// Flags: --expose-gc
'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/buffer_pointer.node`);
const entries = [
  ['napi_create_buffer', addon.allocate(0), 0],
  ['napi_create_buffer_copy', addon.allocate(1), 1],
  ['napi_create_arraybuffer', new Uint8Array(addon.allocate(2)), 2],
];
console.log(
  `native buffers are Buffers: ${Buffer.isBuffer(entries[0][1])} ${Buffer.isBuffer(entries[1][1])}, copy holds ${entries[1][1].join()}`,
);
const whole = new Uint8Array(64),
  sibling = new DataView(whole.buffer);
for (const [name, view] of Object.entries({
  tiny: new Uint8Array(4),
  literal: Uint8Array.of(1, 2, 3),
  large: new Uint8Array(1 << 20),
  subarray: whole.subarray(24),
  mapped: new Uint8Array(4).map((x) => x),
  'sliced ArrayBuffer': new Uint8Array(new ArrayBuffer(16).slice(4)),
  'Buffer from text': Buffer.from('some text'),
  'part of a Buffer': Buffer.alloc(16).subarray(5),
}))
  entries.push([name, view, addon.remember(view)]);

(async () => {
  for (let round = 0; round < 3; round++) {
    globalThis.litter = Array.from({ length: 20000 }, (_, i) => [i]);
    entries.forEach(([, view]) => view.buffer);
    globalThis.gc();
    await new Promise((r) => setImmediate(r));
  }
  for (const [name, view, slot] of entries) {
    addon.poke(slot, 41);
    view[1] = 42;
    console.log(
      `${name}: JavaScript reads ${view[0]}, native reads ${addon.look(slot)}, same address ${addon.agrees(slot, view)}`,
    );
  }
  console.log(`a view made earlier sees it too: ${sibling.getUint8(24)}`);
  const shared = new Uint8Array(2);
  console.log(
    `within one call: ${addon.interleave(shared, () => {
      shared[1] = shared[0] + 1;
    })}`,
  );
  addon.pokeFromThread(entries[3][2]);
  console.log(`written by another thread: ${entries[3][1][0]}`);
  const words = new Uint32Array(1);
  addon.poke(addon.remember(words), 1);
  console.log(`machine byte order: ${words[0]}`);
  console.log(`doubles are aligned: ${[1, 3, 100].every((n) => addon.aligned(new Float64Array(n)))}`);
})();
