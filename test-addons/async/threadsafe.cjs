const { load, turn } = require('../fixtures/support.cjs');

const addon = load('threadsafe');
function open(queueSize, threads, onItem = () => {}) {
  const items = [];
  const { promise, resolve } = Promise.withResolvers();
  const channel = addon.create((item) => onItem(items.push(item)), resolve, queueSize, threads);
  return { channel, items, finalized: promise };
}

const cases = {
  async 'a bounded queue'() {
    const { channel, items, finalized } = open(2, 1);
    console.log('context:', addon.hasContext(channel), 'push:', ...[1, 2, 3].map((item) => addon.push(channel, item)));
    console.log(
      'release:',
      addon.release(channel),
      'again:',
      addon.release(channel),
      'delivered so far:',
      items.length,
    );
    console.log(await finalized, `after ${items}`);
  },
  async 'counting users'() {
    const { channel, items, finalized } = open(0, 1);
    console.log(addon.acquire(channel), addon.release(channel));
    await turn();
    console.log('still open:', addon.push(channel, 1), addon.release(channel));
    console.log(await finalized, `after ${items}`);
  },
  async 'closing by the last item'() {
    for (const [queueSize, count] of [
      [0, 1],
      [0, 3],
      [3, 3],
    ]) {
      const answers = [];
      const { channel, finalized } = open(queueSize, 1, () => {
        answers.push(addon.acquire(channel));
        if (answers.at(-1) === 'ok') addon.release(channel);
        else answers.push(`push ${addon.push(channel, 0)}`);
      });
      for (let item = 0; item < count; item++) addon.push(channel, item);
      addon.release(channel);
      await finalized;
      console.log(`${count} in a queue of ${queueSize}:`, answers.join(', '));
    }
  },
  async 'a released function stays open while items follow'() {
    const answers = [];
    const { channel, items, finalized } = open(0, 1, (count) =>
      answers.push(count % 2 ? addon.push(channel, count) : '-'),
    );
    for (const item of [10, 20]) addon.push(channel, item);
    addon.release(channel);
    await finalized;
    console.log(`${items}:`, ...answers);
  },
  async 'abort from the callback'() {
    const dropped = addon.droppedItems();
    const { channel, items, finalized } = open(0, 1, (count) => count === 2 && addon.abortChannel(channel));
    for (let item = 0; item < 5; item++) addon.push(channel, item);
    await finalized;
    await turn();
    console.log(`delivered ${items}, handed back ${addon.droppedItems() - dropped}`);
  },
  async 'a long queue lets the loop turn'() {
    const { channel, items, finalized } = open(
      0,
      1,
      (count) => count === 1 && setImmediate(() => console.log('after', items.length)),
    );
    for (let item = 0; item < 1500; item++) addon.push(channel, item);
    addon.release(channel);
    console.log(await finalized, `after ${items.length} items`);
  },
  async 'abort with items waiting'() {
    const { channel, items, finalized } = open(0, 3);
    console.log(addon.push(channel, 1), addon.push(channel, 2), 'abort:', addon.abortChannel(channel));
    console.log(
      'acquire:',
      addon.acquire(channel),
      'push:',
      addon.push(channel, 3),
      addon.push(channel, 4),
      addon.push(channel, 5),
    );
    console.log(await finalized, `after ${items.length} items`);
    await turn();
    console.log('handed back without an env:', addon.droppedItems());
  },
  async 'pushing from the callback'() {
    const { channel, items, finalized } = open(1, 1, (count) =>
      count < 1500 ? addon.push(channel, count) : addon.release(channel),
    );
    addon.push(channel, 0);
    console.log(await finalized, `after ${items.length} items`);
  },
  async 'many producers'() {
    // No producer has to wait here: Node can lose the wake-up when several wait at once.
    for (const queueSize of [0, 64]) {
      const { channel, items, finalized } = open(queueSize, 8);
      addon.startProducers(channel, 8, queueSize ? 8 : 500);
      const ending = await finalized;
      const next = new Array(8).fill(0);
      const ordered = items.every((item) => item >> 3 === next[item & 7]++);
      console.log(`queue of ${queueSize}: ${items.length} items, each producer's in order: ${ordered}, ${ending}`);
    }
  },
  async 'a producer that has to wait'() {
    const { channel, items, finalized } = open(1, 1);
    addon.startProducers(channel, 1, 200);
    console.log(await finalized, `after ${items.length} items, in order: ${items.every((item, i) => item === i * 8)}`);
  },
  async 'abort wakes a blocked producer'() {
    const { channel, finalized } = open(1, 2, (count) => count === 20 && addon.abortChannel(channel));
    addon.startProducers(channel, 1, -1);
    console.log(await finalized);
  },
  async 'ref and unref do not count'() {
    const { channel, finalized } = open(0, 1);
    console.log(addon.unref(channel), addon.unref(channel), addon.ref(channel));
    setTimeout(() => addon.release(channel), 20).unref();
    console.log('kept the process alive:', await finalized);
    const idle = open(0, 1).channel;
    console.log(addon.ref(idle), addon.ref(idle), addon.unref(idle), 'and this one lets it end');
  },
};

async function main() {
  console.log(addon.misuse(() => {}));
  for (const [name, run] of Object.entries(cases)) {
    console.log(`-- ${name}`);
    await run();
  }
}
main();
