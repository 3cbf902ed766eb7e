// Async contexts follow an operation through the addon and back.
const { AsyncLocalStorage, createHook, executionAsyncId, executionAsyncResource } = require('node:async_hooks');
const { must } = require('../fixtures/calls.cjs');
const { load, turn } = require('../fixtures/support.cjs');

const scopes = load('callback_scopes');
const work = load('async_work');
const threadsafe = load('threadsafe');
const storage = new AsyncLocalStorage();

const operations = {
  make_callback: (callback) => scopes.enterLater(0, {}, callback, () => {}),
  'callback scope': (callback) => scopes.enterLater(1, {}, callback, () => {}),
  'make_callback without a context': (callback) => scopes.enterLater(3, {}, callback, () => {}),
  'async work': (callback) => work.queue(callback, 1, false),
  'thread-safe function'(callback) {
    const channel = threadsafe.create(callback, () => {}, 0, 1);
    storage.run('the pusher', () => threadsafe.push(channel, 1));
    threadsafe.release(channel);
  },
  promise(callback) {
    const [deferred, promise] = must.napi_create_promise();
    promise.then(callback);
    storage.run('the resolver', () => must.napi_resolve_deferred(deferred, 1));
  },
};

async function main() {
  for (const [name, start] of Object.entries(operations)) {
    const store = await new Promise((resolve) => storage.run('the starter', start, () => resolve(storage.getStore())));
    console.log(`${name} sees ${store}`);
  }

  const resource = {};
  const events = [];
  let id;
  const record = (event) => (asyncId) => asyncId === id && events.push(event);
  const hook = createHook({
    init(asyncId, type, _trigger, given) {
      if (given !== resource) return;
      id = asyncId;
      events.push(`init ${type}`);
    },
    before: record('before'),
    after: record('after'),
    destroy: record('destroy'),
  }).enable();
  const inside = () =>
    events.push(
      `callback with its id ${executionAsyncId() === id} and resource ${executionAsyncResource() === resource}`,
    );
  await new Promise((resolve) => scopes.enterLater(0, resource, inside, resolve));
  for (let i = 0; i < 20 && !events.includes('destroy'); i++) await turn();
  hook.disable();
  console.log(events.join('\n'));
}
main();
