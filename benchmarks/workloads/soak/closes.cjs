// Keeps async work, producers and finalizers going until the runtime or worker is stopped.
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

const addon = require(`${process.env.SOAK_ADDONS}/soak.node`);
const cpp = require(`${process.env.SOAK_ADDONS}/soak_cpp.node`);

const FOREVER = 2 ** 32 - 1;

function start(seed, spins) {
  let state = seed | 1;
  const below = (limit) => ((state = Math.imul(state, 1664525) + 1013904223) >>> 8) % limit;
  const litter = () => {
    addon.wrap({});
    new cpp.Item().visit(() => addon.watch([]));
  };
  const work = () => addon.work(addon.externalBuffer(1 << 16, 0), below(2000), work);
  const pause = () => cpp.pause(below(2000), pause);

  addon.addHooks();
  for (let i = 0; i < 3; i++) work();
  pause();
  addon.produce(2, FOREVER, 1 + below(15), 1, litter);
  addon.produce(2, FOREVER, 1 + below(15), 0, () => {});
  addon.produce(1, 200, 0, 0, () => {});
  cpp.produce(litter);
  setInterval(() => addon.discard(addon.externalBuffer(1 << 16, 0)), 1);
  if (spins)
    setImmediate(() =>
      new cpp.Item().visit(() => {
        for (;;) new cpp.Item().visit(() => {});
      }),
    );
}

exports.start = start;

/** Resolves with the exit code of a worker that is terminated `delay` ms after its load has started. */
exports.terminateWorker = (seed, spins, delay) =>
  new Promise((resolve, reject) => {
    const worker = new Worker(__filename, { workerData: { seed, spins } });
    worker.once('message', () => setTimeout(() => worker.terminate(), delay));
    worker.once('error', reject).once('exit', resolve);
  });

if (!isMainThread) {
  start(workerData.seed, workerData.spins);
  parentPort.postMessage('started');
}
