const { load } = require('../fixtures/support.cjs');

const addon = load('async_work');
function queue(rounds, gated) {
  const { promise, resolve } = Promise.withResolvers();
  return { job: addon.queue(resolve, rounds, gated), done: promise };
}

async function main() {
  console.log(addon.misuse());

  const poolSize = Number(process.env.UV_THREADPOOL_SIZE ?? 4);
  const blockers = Array.from({ length: poolSize }, () => queue(1, true));
  console.log('every pool thread is busy:', addon.awaitStarted(poolSize));
  const [cancelled, waiting] = [queue(1, false), queue(1, false)];
  console.log('cancel running work:', addon.cancel(blockers[0].job));
  console.log('cancel waiting work:', addon.cancel(cancelled.job));
  console.log('while the pool is still busy:', await cancelled.done);
  addon.openGate();
  console.log('not cancelled:', await blockers[0].done);
  console.log('behind the cancelled one:', await waiting.done);

  console.log('queued again by its completion:', await queue(5, false).done);
  const results = await Promise.all(Array.from({ length: 500 }, () => queue(1, false).done));
  console.log(`${results.length} at once:`, ...new Set(results));
  addon.queue((line) => console.log('work keeps the process alive:', line), 3, false);
}
main();
