// The order of hooks and finalizers, for each way in which an env can end.
const { load, runChild } = require('../fixtures/support.cjs');

const addon = load('teardown');
const ending = process.argv[2];
if (ending) {
  globalThis.kept = addon.arm();
  if (ending === 'exit') process.exit(4);
  if (ending === 'throw') throw new Error('uncaught');
} else {
  console.log(addon.misuse());
  for (const way of ['exit', 'throw']) {
    const { status, stdout } = runChild(__filename, way);
    console.log(`-- a process ends by ${way}: status ${status}\n${stdout}`);
  }
  console.log('-- a worker ends');
  const { Worker } = require('node:worker_threads');
  new Worker(__filename, { argv: ['return'] }).on('exit', () => {
    console.log('-- the main thread ends');
    globalThis.kept = addon.arm();
    process.on('exit', () => console.log('exit event'));
  });
}
