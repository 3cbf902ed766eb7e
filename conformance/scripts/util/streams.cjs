const { once } = require('node:events');
const stream = require('node:stream');
const { buffer, json, text } = require('node:stream/consumers');
const { finished, pipeline } = require('node:stream/promises');

const { Duplex, PassThrough, Readable, Transform, Writable } = stream;
const codeOf = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error.code ?? error.message,
  );

async function main() {
  console.log(new PassThrough().readableHighWaterMark, new Duplex() instanceof stream);
  const upper = () =>
    new Transform({ transform: (chunk, _encoding, done) => done(null, chunk.toString().toUpperCase()) });
  console.log(await pipeline(Readable.from(['a', 'b']), upper(), text));
  console.log(
    await Readable.from([1, 2, 3])
      .map((n) => n * 2)
      .filter((n) => n > 2)
      .toArray(),
  );
  console.log(await buffer(new PassThrough().end(new Uint16Array([1]))), await json(Readable.from(['[1,', '2]'])));
  console.log(await new Promise((resolve) => new PassThrough().end('x', resolve)));

  const ended = new PassThrough().end();
  ended.write('late');
  console.log(await codeOf(finished(ended)), await codeOf(finished(new PassThrough().destroy())));
  console.log(await codeOf(pipeline(Readable.from([{}]), new PassThrough())));
  const controller = new AbortController();
  const aborted = finished(stream.addAbortSignal(controller.signal, new PassThrough()));
  controller.abort();
  console.log(await codeOf(aborted));

  const [left, right] = stream.duplexPair();
  left.end('across');
  console.log(await text(right));

  const web = Readable.toWeb(Readable.from([Buffer.from([0xe2, 0x82]), Buffer.from([0xac])], { objectMode: false }));
  console.log(web, stream.isReadable(web), stream.isDisturbed(web));
  const webEnded = finished(web);
  console.log(
    await text(Readable.fromWeb(web.pipeThrough(new TextDecoderStream()).pipeThrough(new TextEncoderStream()))),
    await webEnded,
  );
  const broken = new ReadableStream({ pull: (source) => source.error(new Error('broken')) });
  console.log(await codeOf(once(Readable.fromWeb(broken).resume(), 'end')), stream.isErrored(broken));

  const written = [];
  const sink = new Writable({
    highWaterMark: 1,
    write: (chunk, _encoding, done) => setImmediate(done, null, written.push(`${chunk}`)),
  });
  await ReadableStream.from(['x', 'y']).pipeTo(Writable.toWeb(sink));
  console.log(written, sink.writableFinished);
  console.log(await text(Duplex.fromWeb(Duplex.toWeb(upper()), { allowHalfOpen: true }).end('round trip')));
}
main();
