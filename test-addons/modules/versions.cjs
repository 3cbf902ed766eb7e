// Flags: --expose-gc
const { collectUntil, load, turn } = require('../fixtures/support.cjs');

async function main() {
  let uncaught;
  process.on('uncaughtException', (error) => (uncaught = error.message));
  for (const version of [1, 8, 9, 10, 'experimental']) {
    console.log(`-- version ${version}`);
    const addon = load(`versions_${version}`);
    for (const value of [undefined, null, true, 1.5, 'text', 5n, Symbol.iterator, globalThis, main]) {
      console.log(`reference to ${value === null ? 'null' : typeof value}: ${addon.reference(value)}`);
    }

    let heard;
    addon.finalizeGarbage((line) => (heard = line));
    await collectUntil(() => heard);
    console.log(heard);

    uncaught = 'nothing';
    await new Promise((resolve) =>
      addon.callThreadsafe(() => {
        resolve();
        throw new Error('the error');
      }),
    );
    await turn();
    console.log(`a thread-safe call that throws reports ${uncaught}`);
    addon.callAtTeardown(() => console.log('JavaScript ran at teardown'));
  }
}
main();
