// How a process with addons ends: workers stop before the C library's exit handlers run, and a crash stays a crash.
const { Worker, isMainThread, workerData } = require('node:worker_threads');
const { load, runChild } = require('../fixtures/support.cjs');

function withBusyWorkers(end) {
  const addon = load('process_exit');
  addon.watchExit();
  new Worker('for (;;);', { eval: true });
  new Worker(__filename, { workerData: 'outer' });
  setInterval(() => addon.isWorking() && addon.release() && end(), 10);
}

const endings = {
  exit: () => withBusyWorkers(() => process.exit(5)),
  uncaught: () =>
    withBusyWorkers(() => {
      throw new Error('the reason');
    }),
  'crash past two handlers'() {
    load('fault_handlers').installAnother();
    load('fault_handlers').crash(0);
  },
  'crash with a reporter'() {
    load('fault_handlers').installReporter();
    load('fault_handlers').crash(0);
  },
};

if (workerData === 'outer') {
  new Worker(__filename, { workerData: 'inner' });
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
} else if (!isMainThread) {
  load('process_exit').work();
} else if (process.argv[2]) {
  endings[process.argv[2]]();
} else {
  for (const name of Object.keys(endings)) {
    const { status, signal, stdout } = runChild(__filename, name);
    console.log(`${name}: status ${status}, signal ${signal}, stdout ${JSON.stringify(stdout)}`);
  }
}
