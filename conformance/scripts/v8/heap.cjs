// Heap figures, and turning gc() on from a script.
const v8 = require('node:v8');
const vm = require('node:vm');

const heap = v8.getHeapStatistics();
console.log(
  heap.used_heap_size > 0,
  heap.total_heap_size <= heap.heap_size_limit,
  v8.startupSnapshot.isBuildingSnapshot() ? 'building' : 'running',
);
console.log(Object.keys(v8.getHeapSpaceStatistics()[0]), typeof globalThis.gc);

v8.setFlagsFromString('--expose_gc');
const collect = vm.runInNewContext('gc');
v8.setFlagsFromString('--no-expose-gc');
console.log(typeof collect, typeof globalThis.gc, vm.runInNewContext('typeof gc'));

globalThis.registry = new FinalizationRegistry((name) => {
  console.log('collected', name);
  clearInterval(collecting);
});
globalThis.registry.register({}, 'garbage');
const collecting = setInterval(() => collect(), 10);
