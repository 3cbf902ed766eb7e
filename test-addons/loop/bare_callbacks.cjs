// What an addon's own libuv callback queues, with no callback scope, runs in the next check phase.
const { once } = require('node:events');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');
const { load, turn } = require('../fixtures/support.cjs');

const addon = load('own_loop');

/** Stands for an idle server: the loop is alive, and nothing else enters JavaScript. */
async function whileIdle(start) {
  let outcome = 'continued at once';
  const idle = setTimeout(() => (outcome = 'waited for an unrelated timer'), 30_000);
  await start();
  clearTimeout(idle);
  return outcome;
}

async function orderIn(phase) {
  const events = [];
  await turn();
  await new Promise((resolve) => {
    // A check handle does not wake the loop, which would sleep until some unrelated task ran ticks of its own.
    if (phase === 'check') addon.callIn('idle', () => {});
    addon.callIn(phase, () => {
      setImmediate(() => resolve(events.push('immediate')));
      queueMicrotask(() => events.push('microtask'));
      process.nextTick(() => events.push('tick'));
      addon.callIn('check', () => events.push("addon's check"));
    });
  });
  await turn();
  return events.join(', ');
}

async function main() {
  for (const phase of ['timer', 'idle', 'prepare', 'async', 'work']) {
    const promise = await whileIdle(() => addon.settleIn(phase, false));
    const tick = await whileIdle(() => new Promise((resolve) => addon.callIn(phase, () => process.nextTick(resolve))));
    console.log(`${phase}: a promise ${promise}, a tick ${tick}`);
  }
  for (const phase of ['timer', 'idle', 'prepare', 'async', 'work', 'check', 'close'])
    console.log(`${phase}: ${await orderIn(phase)}`);

  addon.settleIn('work', true);
  console.log('an unhandled rejection', await whileIdle(() => once(process, 'unhandledRejection')));
  addon.callIn('work', () =>
    process.nextTick(() => {
      throw new Error('from a tick');
    }),
  );
  console.log('an exception from a tick', await whileIdle(() => once(process, 'uncaughtException')));
  console.log('in a worker:', ...(await once(new Worker(__filename), 'message')));

  const lastTurns = ['work', 'idle', 'timer', 'close'];
  process.on('beforeExit', () => {
    console.log('beforeExit');
    const phase = lastTurns.shift();
    if (phase) addon.callIn(phase, () => queueMicrotask(() => console.log(`microtask from the last ${phase}`)));
  });
}

if (isMainThread) main();
else whileIdle(() => addon.settleIn('work', false)).then((outcome) => parentPort.postMessage(outcome));
