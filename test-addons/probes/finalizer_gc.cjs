// Flags: --expose-gc
'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/finalizer_gc.node`);
const names = [
  'wrap',
  'added finalizer',
  'external',
  'wrap with reference',
  'wrap removed',
  'reference deleted',
  'still reachable',
];
let calls = 0,
  interruptions = 0,
  busy = false;
addon.listen(() => {
  calls++;
  if (busy) interruptions++;
});
function populate() {
  for (let i = 0; i < 32; i++) {
    for (let kind = 5; kind >= 0; kind--) {
      const v = addon.make(kind);
      if (kind !== 2) v.self = v;
    }
  }
}
globalThis.kept = addon.make(6);
populate();
(async () => {
  for (let i = 0, spare = 3; i < 100 && spare > 0; i++) {
    busy = true;
    globalThis.gc();
    addon.count(0);
    busy = false;
    await new Promise((r) => setTimeout(r, 5));
    if ([0, 1, 2, 3].every((kind) => addon.count(kind) > 0)) spare--;
  }
  names.forEach((name, kind) => console.log(`${name}: finalized ${addon.count(kind) > 0}`));
  console.log(`finalizers reached JavaScript: ${calls > 0}, in the middle of running code: ${interruptions}`);
  console.log(addon.finish());
})();
