// Flags: --expose-gc --force-node-api-uncaught-exceptions-policy
// An exception that no JavaScript frame can catch reaches 'uncaughtException', and the process goes on.
const { collectUntil, load, show, turn } = require('../fixtures/support.cjs');

const fatal = load('fatal');
const threadsafe = load('threadsafe');
const heard = [];
process.on('uncaughtException', (error, origin) => heard.push(`${show(error)} from ${origin}`));
const thrower =
  (value, done = () => {}) =>
  () => {
    done();
    throw value;
  };

async function report(name, start) {
  await new Promise(start);
  await turn();
  console.log(`${name}: ${heard.splice(0).join('; ')}`);
}

async function main() {
  console.log(fatal.misuse());
  for (const value of [new TypeError('given'), 'text', undefined])
    console.log('napi_fatal_exception:', fatal.fatalException(value), ...heard.splice(0));
  await report('completion', (done) => load('async_work').queue(thrower('completion', done), 1, false));
  await report('thread-safe items and finalizer', (done) => {
    const channel = threadsafe.create((item) => thrower(item)(), thrower('finalizer', done), 0, 1);
    threadsafe.push(channel, 1);
    threadsafe.push(channel, 2);
    threadsafe.release(channel);
  });
  await report('version 8 under the flag', (done) => load('versions_8').callThreadsafe(thrower('forced', done)));
  await report('tick at the end of make_callback', (done) => {
    load('callback_scopes').enterLater(
      0,
      {},
      () => process.nextTick(thrower('tick')),
      (line) => done(heard.push(`the addon got ${line}`)),
    );
  });
  for (const version of [8, 'experimental']) {
    await report(`finalizer of version ${version}`, (done) => {
      load(`versions_${version}`).finalizeGarbage(thrower('finalizer'));
      collectUntil(() => heard.length > 0).then(done);
    });
  }
}
main().catch((error) => console.log('failed:', error));
