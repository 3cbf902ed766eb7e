// Flags: --expose-gc
'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/ref_counts.node`);
const batch = (count, make = (i) => ({ i })) => Array.from({ length: 16 }, (_, i) => addon.create(make(i), count));
const gone = (slot) => addon.state(slot) === 'ok NULL';
async function collectUntil(done) {
  for (let i = 0; i < 100 && !done(); i++) {
    await new Promise((r) => setTimeout(r, 5));
    globalThis.gc();
  }
  return done();
}
(async () => {
  const kept = {};
  const r = addon.create(kept, 2);
  console.log(
    `counts: ${[addon.up(r), addon.down(r), addon.down(r), addon.down(r), addon.down(r), addon.up(r), addon.down(r)].join(' / ')}`,
  );
  console.log(`before version 10: ${[1, 'a', true, null, undefined, 1n].map((v) => addon.create(v, 1)).join(' / ')}`);
  console.log(
    `function and symbol: ${typeof addon.value(addon.create(() => {}, 1))}, ${typeof addon.value(addon.create(Symbol('s'), 1))}`,
  );

  const strong = batch(1),
    weak = batch(0);
  const promoted = Array.from({ length: 16 }, (_, i) => {
    const o = { i },
      slot = addon.create(o, 0);
    addon.up(slot);
    return o && slot;
  });
  console.log(`count 0 lets go: ${await collectUntil(() => weak.some(gone))}`);
  console.log(`count 1 holds: ${strong.every((s, i) => addon.value(s).i === i)}`);
  console.log(`raised from 0 holds: ${promoted.every((s, i) => addon.value(s).i === i)}`);
  console.log(`count 0 still finds a reachable object: ${addon.value(r) === kept}`);
  const dead = weak.find(gone);
  addon.up(dead);
  console.log(`raising a collected reference does not revive it: ${addon.state(dead)}; delete: ${addon.drop(dead)}`);

  strong.forEach((s) => addon.down(s));
  console.log(`lowered to 0 lets go: ${await collectUntil(() => strong.some(gone))}`);
  const watchers = promoted.map((s) => addon.create(addon.value(s), 0));
  promoted.forEach((s) => addon.drop(s));
  console.log(`deleting a strong reference lets go: ${await collectUntil(() => watchers.some(gone))}`);
})();
