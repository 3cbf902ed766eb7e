// Subscribers, bound stores and tracing.
const { AsyncLocalStorage } = require('node:async_hooks');
const diagnostics = require('node:diagnostics_channel');

process.on('uncaughtException', (error) => console.log('uncaught', error));

const channel = diagnostics.channel('test');
const print = (message, name) => console.log(name, message);
console.log(channel === diagnostics.channel('test'), channel.hasSubscribers);
channel.subscribe(() => {
  throw 'from a subscriber';
});
diagnostics.subscribe('test', print);
channel.publish({ n: 1 });
console.log(diagnostics.hasSubscribers('test'), diagnostics.unsubscribe('test', print), channel.unsubscribe(print));

const storage = new AsyncLocalStorage();
const tracing = diagnostics.tracingChannel('work');
tracing.start.bindStore(storage, ({ id }) => `store ${id}`);
const events = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
const handlers = Object.fromEntries(
  events.map((event) => [event, (context) => console.log(event, context, storage.getStore())]),
);
tracing.subscribe(handlers);

async function main() {
  console.log(tracing.traceSync((a, b) => a + b, { id: 1 }, null, 2, 3));
  console.log(await tracing.tracePromise(async () => 'value', { id: 2 }));
  await tracing.tracePromise(() => Promise.reject('reason'), { id: 3 }).catch(console.log);
  await new Promise((resolve) =>
    tracing.traceCallback((done) => setImmediate(done, null, 'result'), -1, { id: 4 }, null, resolve),
  );
  console.log(tracing.unsubscribe(handlers), tracing.start.unbindStore(storage), tracing.hasSubscribers);
}

main();
