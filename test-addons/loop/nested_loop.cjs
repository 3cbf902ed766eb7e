// An addon may call uv_run from wherever a script runs.
const { stat } = require('node:fs/promises');
const { addon, RUN_DEFAULT, RUN_NOWAIT, sources, threadsafe, wait, waitForEach } = require('../fixtures/waits.cjs');

/** Runs `body` straight from a callback: Node runs no microtask while it is in another. */
const inside = (source, body) => new Promise((resolve) => sources[source](() => resolve(body())));

function eventsAround(source) {
  const events = [];
  let done = false;
  sources[source](() => {
    process.nextTick(() => events.push('its tick'));
    done = events.push(source);
  });
  while (!done) addon.run(RUN_NOWAIT);
  events.push('returned');
  return events;
}

function staleSlots() {
  const [array, view, wrapped] = [[], new Uint8Array(4096), {}];
  addon.wrap(wrapped);
  setImmediate(() => {
    array.push(1, 2, 3);
    view.buffer.transfer();
    addon.removeWrap(wrapped);
    addon.deleteLender();
  });
  console.log(addon.readAfterTurn(array, view, wrapped, ['kept']));
  addon.wrap(wrapped);
  const before = [addon.unwrapAfterTurn(wrapped), addon.unwrapAfterTurn(wrapped)];
  setImmediate(() => addon.removeWrap(wrapped));
  console.log('unwrap:', ...before, 'and once the wrap is removed:', addon.unwrapAfterTurn(wrapped));
}

function callsDoNotNest() {
  const events = [];
  const { promise, resolve } = Promise.withResolvers();
  const deliver = (item) => {
    events.push(`enter ${item}`);
    if (item < 2) threadsafe.push(channel, item + 1);
    else threadsafe.release(channel);
    wait(sources.immediate);
    events.push(`leave ${item}`);
  };
  const channel = threadsafe.create(deliver, () => resolve(events.join(', ')), 0, 1);
  threadsafe.push(channel, 0);
  return promise;
}

function siblingImmediates() {
  const events = [];
  setImmediate(() => {
    wait((done) => setImmediate(() => done(events.push('awaited'))));
    events.push('first');
  });
  return inside('immediate', () => [...events, 'second'].join(', '));
}

function runUntilEmpty() {
  const events = [];
  for (const source of ['timer', 'immediate', 'file']) sources[source](() => events.push(source));
  addon.run(RUN_DEFAULT);
  return events.sort().join(', ');
}

async function main() {
  for (const source of Object.keys(sources)) console.log(`in ${source}:`, await inside(source, waitForEach));
  for (const source of ['timer', 'immediate', 'completion']) {
    console.log('ticks wait for the outer callback:', (await inside('timer', () => eventsAround(source))).join(', '));
  }
  console.log('two deep:', await inside('timer', () => wait((done) => setImmediate(() => done(waitForEach())))));
  console.log('immediates of one turn:', await siblingImmediates());
  console.log('UV_RUN_DEFAULT in an immediate:', await inside('immediate', runUntilEmpty));
  console.log('thread-safe calls:', await callsDoNotNest());
}

console.log('at top level:', waitForEach());
console.log(
  'a promise:',
  wait((done) => stat(__filename).then(done)),
);
staleSlots();
main();
