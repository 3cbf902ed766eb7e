// AsyncLocalStorage across each kind of asynchronous step.
const { AsyncLocalStorage, AsyncResource } = require('node:async_hooks');
const fs = require('node:fs');

const storage = new AsyncLocalStorage();
const other = new AsyncLocalStorage({ defaultValue: 'default', name: 'other' });

const steps = {
  tick: process.nextTick,
  microtask: queueMicrotask,
  timeout: (done) => setTimeout(done, 1),
  immediate: setImmediate,
  then: (done) => Promise.resolve().then(done),
  thenable: (done) => Promise.resolve({ then: done }),
  returnedThenable: (done) => Promise.resolve().then(() => ({ then: done })),
  file: (done) => fs.readFile(__filename, done),
  async filePromise(done) {
    await fs.promises.stat(__filename);
    done();
  },
};

async function main() {
  for (const [name, step] of Object.entries(steps)) {
    const observe = () => new Promise((resolve) => step(() => resolve(storage.getStore())));
    console.log(
      name,
      await Promise.all([storage.run('a', observe), observe(), storage.run('b', observe)]),
      storage.getStore(),
    );
  }

  console.log(
    other.name,
    other.getStore(),
    other.run(1, () => other.exit(() => other.getStore())),
  );
  storage.run('outer', () =>
    other.run('inner', (x) => console.log(storage.getStore(), other.getStore(), x), 'argument'),
  );

  const bound = storage.run('bound', () => AsyncLocalStorage.bind(() => storage.getStore()));
  const snapshot = storage.run('snapshot', () => AsyncLocalStorage.snapshot());
  const resource = storage.run('resource', () => new AsyncResource('Test'));
  console.log(
    bound(),
    snapshot(() => storage.getStore()),
    resource.runInAsyncScope(() => storage.getStore()),
  );

  await new Promise((resolve) => {
    setImmediate(() => {
      storage.enterWith('entered');
      process.nextTick(() => console.log('follows', storage.getStore()));
    });
    setImmediate(() => resolve(console.log('does not leak', storage.getStore())));
  });
  storage.run('disabled', () =>
    console.log(
      other.run(1, () => storage.disable()),
      storage.getStore(),
    ),
  );

  process.on('uncaughtException', (error) => console.log(error, storage.getStore()));
  process.on('unhandledRejection', (reason) => console.log(reason, storage.getStore()));
  storage.run('of the rejection', () => Promise.reject('rejected'));
  storage.run('of the timer', setTimeout, () => {
    throw 'thrown';
  });
}

main();
