// Stopping workers that will not stop by themselves.
const { once } = require('node:events');
const fs = require('node:fs');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

const ready = () => parentPort.postMessage('ready');

const roles = {
  spins() {
    process.on('exit', () => console.log('not reached'));
    ready();
    for (;;) {
      try {
        while (!globalThis.finished);
      } catch {
        console.log('not reached');
      }
    }
  },
  async waits() {
    await null;
    ready();
    try {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    } finally {
      fs.writeSync(1, 'not reached\n');
    }
  },
  works() {
    const again = () => fs.readFile(__filename, again);
    for (let i = 0; i < 20; i++) again();
    setInterval(() => setImmediate(() => {}), 1);
    setTimeout(ready, 5);
  },
  async hasChild() {
    await once(new Worker(__filename, { workerData: 'spins' }), 'message');
    ready();
    const again = () => queueMicrotask(again);
    again();
  },
};

async function main() {
  for (const role of Object.keys(roles)) {
    const worker = new Worker(__filename, { workerData: role });
    await once(worker, 'message');
    console.log(role, await Promise.all([worker.terminate(), worker.terminate()]));
  }
  await new Worker(__filename, { workerData: 'spins' }).terminate();
  console.log('terminated while starting');

  const abandoned = new Worker(__filename, { workerData: 'spins' });
  await once(abandoned, 'message');
  abandoned.unref();
  console.log('a worker ends with its parent');
}

if (isMainThread) main();
else roles[workerData]();
