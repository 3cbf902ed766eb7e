// Atomics.notify and Atomics.waitAsync, in each kind of realm.
const vm = require('node:vm');
const { Worker } = require('node:worker_threads');

async function examine() {
  const cells = new Int32Array(new SharedArrayBuffer(4));
  const wake = (array, count) => {
    for (let i = 0; i < 3; i++) Atomics.waitAsync(cells, 0, 0);
    try {
      return Atomics.notify(array, 0, count);
    } catch (error) {
      return error instanceof TypeError ? 'TypeError' : error;
    } finally {
      Atomics.notify(cells, 0);
    }
  };
  const counts = [
    undefined,
    null,
    NaN,
    -1,
    -Infinity,
    1 - 2 ** 32,
    1.9,
    2 ** 31,
    2 ** 32 + 1,
    Infinity,
    'Infinity',
    { valueOf: () => 2 ** 32 },
    1n,
    Symbol(),
  ];
  const shapes = [Atomics.notify, Atomics.waitAsync].map((it) => [
    it.name,
    it.length,
    it instanceof Function,
    String(it),
    Object.getOwnPropertyNames(it).sort(),
  ]);
  const convertedTooEarly = {
    valueOf() {
      throw 'converted';
    },
  };
  const timedOut = await Atomics.waitAsync(cells, 0, 0, 1).value;
  return JSON.stringify([
    counts.map((count) => wake(cells, count)),
    wake([], convertedTooEarly),
    wake(cells, convertedTooEarly),
    timedOut,
    shapes,
    Object.keys(Atomics),
  ]);
}

(async () => {
  const keepAlive = 'setInterval(() => {}, 1e6)';
  const timer = setInterval(() => {}, 1e6);
  const main = await examine();
  console.log(main);
  console.log('context', (await vm.runInNewContext(`(${examine})()`)) === main);
  const worker = new Worker(
    `${keepAlive}; (${examine})().then((text) => require('node:worker_threads').parentPort.postMessage(text))`,
    { eval: true },
  );
  console.log('worker', (await require('node:events').once(worker, 'message'))[0] === main);
  await worker.terminate();
  clearInterval(timer);
})();
