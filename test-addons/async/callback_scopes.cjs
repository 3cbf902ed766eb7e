// When ticks and microtasks run, as an addon enters JavaScript from its own libuv handles.
const { load, turn } = require('../fixtures/support.cjs');

const addon = load('callback_scopes');
function schedule() {
  queueMicrotask(() => console.log('microtask'));
  process.nextTick(() => console.log('tick'));
  console.log('callback');
  return 'result';
}

function enter(way, callback) {
  return new Promise((resolve) =>
    addon.enterLater(way, {}, callback, (line) => {
      console.log(line);
      if (!line.startsWith('closing')) setImmediate(resolve);
    }),
  );
}

async function main() {
  console.log(addon.misuse());
  await turn();
  for (const [way, name] of [
    'make_callback',
    'a callback scope',
    'nested scopes',
    'make_callback without a context',
  ].entries()) {
    console.log(`-- ${name}`);
    await enter(way, schedule);
  }
  console.log('-- make_callback inside make_callback');
  await enter(0, () => console.log('inner:', addon.enterNow(schedule)));
  console.log('-- make_callback under running JavaScript');
  console.log(addon.enterNow(schedule));
  await turn();
  console.log('-- a callback that throws');
  await enter(0, () => {
    schedule();
    throw new RangeError('left for the addon');
  });
}
main();
