const { once } = require('node:events');
const { Readable, Transform } = require('node:stream');
const { buffer } = require('node:stream/consumers');
const zlib = require('node:zlib');
const { bytes, describeError } = require('../fixtures/cases.cjs');

const { Z_SYNC_FLUSH } = zlib.constants;
const singly = (input) => Readable.from(Array.from(input, (byte) => Buffer.of(byte)));

async function main() {
  const noise = bytes(20000);
  const gzip = zlib.createGzip({ chunkSize: 64 });
  const copy = await buffer(
    Readable.from([noise, noise])
      .pipe(gzip)
      .pipe(zlib.createUnzip({ chunkSize: 100 })),
  );
  console.log(
    copy.equals(Buffer.concat([noise, noise])),
    gzip.bytesWritten,
    gzip instanceof Transform,
    gzip instanceof zlib.Gzip,
  );
  console.log(
    String(
      await buffer(singly(Buffer.concat([zlib.gzipSync('one '), zlib.gzipSync('two')])).pipe(zlib.createGunzip())),
    ),
  );

  for (const windowBits of [15, 10]) {
    const deflate = zlib.createDeflateRaw({ windowBits });
    const inflate = zlib.createInflateRaw({ windowBits });
    for (const message of ['first message', 'second message']) {
      deflate.write(message);
      await new Promise((resolve) => deflate.flush(Z_SYNC_FLUSH, resolve));
      const frame = deflate.read();
      await new Promise((resolve) => inflate.write(frame, resolve));
      console.log(frame.subarray(-4), String(inflate.read()));
      for (const stream of [deflate, inflate]) stream.reset();
    }
    await new Promise((resolve) => deflate.close(resolve));
    inflate.close();
  }

  const tuned = zlib.createDeflate({ level: 9 });
  const packed = buffer(tuned);
  tuned.write('a'.repeat(500));
  tuned.params(0, zlib.constants.Z_DEFAULT_STRATEGY, () => tuned.end('b'.repeat(500)));
  console.log(
    (await packed).includes('a'.repeat(100)),
    (await packed).includes('b'.repeat(500)),
    zlib.inflateSync(await packed).length,
  );

  const slow = zlib.createInflate();
  slow.end(zlib.deflateSync(Buffer.alloc(1 << 22)));
  await once(slow, 'readable');
  console.log(slow.readableLength < 1 << 20, (await buffer(slow)).length);

  console.log(
    await buffer(singly(zlib.gzipSync('cut').subarray(0, -1)).pipe(zlib.createGunzip())).catch(describeError),
  );
  console.log(
    String(await buffer(zlib.createInflate().end(Buffer.concat([zlib.deflateSync('body'), Buffer.from('rest')])))),
  );
}

main();
