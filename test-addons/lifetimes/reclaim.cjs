// Flags: --expose-gc
// When finalizers run, and what may happen to memory that is an addon's.
const fs = require('node:fs');
const { MessageChannel } = require('node:worker_threads');
const { load } = require('../fixtures/support.cjs');

const addon = load('reclaim');

function transfers() {
  const { port1 } = new MessageChannel();
  const kinds = {
    Buffer: addon.externalBuffer(8).buffer,
    ArrayBuffer: addon.externalArrayBuffer(8),
    ordinary: new ArrayBuffer(8),
  };
  for (const [kind, buffer] of Object.entries(kinds)) {
    console.log(`${kind}: a copy holds ${new Uint8Array(structuredClone(buffer))}`);
    try {
      port1.postMessage(buffer, [buffer]);
      console.log(`${kind}: transferred, ${buffer.byteLength} bytes left`);
    } catch (error) {
      console.log(`${kind}: ${error.name}, ${buffer.byteLength} bytes left`);
    }
  }
  port1.close();
}

/** Collects in the poll phase, with an immediate that is set before or after that. */
function orderWithImmediate(immediateFirst) {
  return new Promise((resolve) => {
    const events = [];
    const add = (event) => () => events.push(event) === 2 && resolve(events.join(', '));
    addon.abandon(add('finalizer'));
    fs.stat(__filename, () => {
      if (immediateFirst) setImmediate(add('immediate'));
      gc();
      if (!immediateFirst) setImmediate(add('immediate'));
    });
  });
}

async function main() {
  transfers();
  console.log(await orderWithImmediate(true));
  console.log(await orderWithImmediate(false));
  globalThis.kept = addon.bufferThatRemovesHook();
}

main();
