const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');
const { load } = require('../fixtures/support.cjs');

const addon = load('workers');
const ready = () => parentPort.postMessage(addon.identity());

const scenarios = {
  'ends by itself': { run: ready },
  'terminated with work running': {
    terminate: true,
    run() {
      addon.startWork();
      ready();
      setInterval(() => {}, 1000);
    },
  },
  'terminated with a producer pushing': {
    terminate: true,
    run() {
      let items = 0;
      addon.startProducer(() => ++items === 10 && ready());
    },
  },
  'terminated under native frames': {
    terminate: true,
    run() {
      addon.callThrough(() =>
        addon.callThrough(() => {
          ready();
          for (;;);
        }),
      );
    },
  },
  'exits under a native frame': {
    run() {
      addon.startProducer(() => {});
      ready();
      addon.callThrough(() => process.exit(7));
    },
  },
};

async function main() {
  for (const [name, { terminate }] of Object.entries(scenarios)) {
    const worker = new Worker(__filename, { workerData: name });
    worker.on('message', (identity) => {
      console.log(`${name}: ${identity}`);
      if (terminate) worker.terminate();
      if (name.includes('work running')) addon.openGate();
    });
    const code = await new Promise((resolve) => worker.on('exit', resolve));
    console.log(`  code ${code}, ${addon.totals()}`);
  }
  console.log(`main thread: ${addon.identity()}`);
}

if (isMainThread) {
  main();
} else {
  globalThis.kept = Array.from({ length: 50 }, () => addon.wrap({}));
  scenarios[workerData].run();
}
