// Async work shares libuv's pool: its size, its order and its rules for cancelling.
const { spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { stat } = require('node:fs/promises');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');
const { load } = require('../fixtures/support.cjs');

const addon = load('work_pool');
const quick = (count) => 'q'.repeat(count);

/** Resolves to the completions, in their order. */
function queue(plan) {
  const { promise, resolve } = Promise.withResolvers();
  const expected = plan.replaceAll('u', '').length;
  const completions = [];
  addon.queue(plan, (line) => completions.push(line) === expected && resolve(completions));
  return promise;
}

function summary(completions) {
  const cancelled = completions.filter((line) => line.endsWith('cancelled')).map((line) => parseInt(line));
  return `${new Set(completions).size} completed, of which cancelled: [${cancelled.sort((a, b) => a - b)}]`;
}

async function fillPool(size) {
  // libuv reads the variable once, when its pool starts.
  await stat(__filename);
  delete process.env.UV_THREADPOOL_SIZE;
  const done = queue(quick(50) + 'b'.repeat(size + 2));
  console.log(`a pool of ${size}:`, addon.awaitCounts(50, size));
  addon.openGate();
  const completions = await done;
  console.log(summary(completions));
  if (size === 1)
    console.log(
      'in order:',
      completions.every((line, i) => parseInt(line) === i),
    );
}

async function main() {
  let done = queue(quick(3000));
  console.log('while the script is busy:', addon.awaitCounts(3000, 0));
  console.log('cancel finished work:', addon.cancel(2000));
  console.log(summary(await done));

  done = queue(`${quick(20)}bbbb${quick(20)}`);
  console.log('behind blocked work:', addon.awaitCounts(20, 4));
  console.log('cancel running work:', addon.cancel(23));
  console.log('cancel waiting work:', ...[24, 43, 30].map((index) => addon.cancel(index)));
  addon.openGate();
  console.log(summary(await done), addon.awaitCounts(37, 4));

  done = queue(`bbb${quick(20)}b${quick(20)}`);
  console.log('with one free thread:', addon.awaitCounts(20, 4), 'then cancel:', addon.cancel(40), addon.cancel(24));
  addon.openGate();
  console.log(
    'complete in the order that they finished:',
    (await done)
      .slice(0, 22)
      .map((line) => parseInt(line))
      .join(' '),
  );

  done = queue(`${quick(20)}uuuu${quick(20)}`);
  console.log("behind the addon's own requests:", addon.awaitCounts(20, 4));
  addon.openGate();
  console.log(summary(await done));

  for (const size of ['1', '2', '9']) {
    const env = { ...process.env, UV_THREADPOOL_SIZE: size };
    console.log(spawnSync(process.execPath, [__filename, size], { env, encoding: 'utf8' }).stdout.trim());
  }

  const worker = new Worker(__filename);
  await once(worker, 'message');
  console.log('a worker that is terminated meanwhile:', await worker.terminate(), addon.awaitCounts(3000, 0));

  queue(quick(100)).then((completions) => console.log('work keeps the process alive:', summary(completions)));
}

if (!isMainThread) {
  queue(quick(3000));
  parentPort.postMessage('queued');
  for (;;);
} else if (process.argv[2]) {
  fillPool(Number(process.argv[2]));
} else {
  main();
}
