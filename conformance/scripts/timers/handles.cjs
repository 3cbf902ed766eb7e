// Timer objects, their promise forms, and waits on shared memory.
const timers = require('node:timers');
const { setTimeout: sleep, setImmediate: turn, setInterval: every, scheduler } = require('node:timers/promises');
const { promisify } = require('node:util');

const failure = (promise) => promise.catch((error) => console.log(error.name, error.code, error.cause));

async function main() {
  console.log(timers.setTimeout === setTimeout, timers.promises.setTimeout === sleep, promisify(setTimeout) === sleep);
  await failure((async () => setTimeout('code'))());

  process.removeAllListeners('warning').on('warning', (warning) => console.log(warning.name));
  console.log([undefined, 0, 2.5, '3', -1, NaN, 2 ** 31].map((delay) => setTimeout(() => {}, delay)._idleTimeout));

  const idle = setTimeout(() => console.log('not reached'), 1e6);
  console.log(idle.hasRef(), idle.unref().unref().hasRef(), idle.ref().hasRef(), idle._destroyed, typeof +idle);
  clearTimeout(`${idle}`);
  console.log(idle.refresh()._destroyed);

  await new Promise((resolve) => {
    let runs = 0;
    const timer = setTimeout(() => {
      console.log('run', ++runs);
      if (runs === 1) timer.refresh();
      else if (runs === 2) setImmediate(() => timer.refresh());
      else resolve();
    }, 1);
  });

  // Delays never shrink here, so the order holds however slowly the loop makes them.
  const fired = [];
  const many = Array.from({ length: 60 }, (_, i) => setTimeout(() => fired.push(i), 1 + (i >> 1)));
  many.filter((_, i) => i % 3 === 1 || i % 10 < 2).forEach(clearTimeout);
  const start = performance.now();
  await sleep(40);
  console.log(fired.join(), performance.now() - start > 38);

  const immediate = setImmediate(() => console.log('an unreferenced immediate runs while the loop does')).unref();
  console.log(
    immediate.hasRef(),
    await turn('turn'),
    await sleep(1, 'slept'),
    await scheduler.wait(1),
    await scheduler.yield(),
  );

  const controller = new AbortController();
  const { signal } = controller;
  const pending = failure(sleep(1e6, null, { signal }));
  await failure(
    (async () => {
      let seen = 0;
      for await (const value of every(1, 'beat', { signal })) if (++seen === 3) controller.abort(value);
    })(),
  );
  await pending;
  await failure(turn(null, { signal }));
  await failure(sleep(1, null, { ref: 'no' }));

  const alive = setInterval(() => {}, 1e6);
  const cells = new Int32Array(new SharedArrayBuffer(8));
  console.log(Atomics.wait(cells, 0, 1), Atomics.wait(cells, 0, 0, 1), Atomics.waitAsync(cells, 0, 0, 0));
  console.log(await Atomics.waitAsync(cells, 1, 0, 5).value, Atomics.notify(cells, 1));
  setTimeout(() => console.log('notified', Atomics.notify(cells, 1)), 1);
  console.log(await Promise.all([Atomics.waitAsync(cells, 1, 0, 1e6).value, Atomics.waitAsync(cells, 1, 0).value]));
  clearInterval(alive);
}

main();
