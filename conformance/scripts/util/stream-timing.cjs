// The stream module is the first to load here, so nothing else has prepared the ground for it.
const { PassThrough, Writable, addAbortSignal, finished } = require('node:stream');
const { AsyncLocalStorage } = require('node:async_hooks');

// A write made some ticks after construction must not overtake one that has been waiting.
function writeAround(ticks) {
  const chunks = [];
  const later = (left) => (left === 0 ? sink.end('world') : process.nextTick(later, left - 1));
  const sink = new Writable({
    construct: (done) =>
      setImmediate(() => {
        done();
        sink.write('hello');
        later(ticks);
      }),
    write: (chunk, _encoding, done) => done(null, chunks.push(chunk)),
  });
  return new Promise((resolve) => sink.on('finish', () => resolve(chunks.join(' '))));
}

async function main() {
  for (const ticks of [0, 1, 2, 3]) console.log(ticks, await writeAround(ticks));

  const controller = new AbortController();
  const storage = new AsyncLocalStorage();
  const stream = addAbortSignal(controller.signal, new PassThrough());
  storage.run('waiting', finished, stream, (error) => console.log(error.code, storage.getStore()));
  storage.run('aborting', () => controller.abort());
}
main();
