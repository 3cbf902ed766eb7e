// @napi-rs/lzma: xz and LZMA, synchronous and on the thread pool.
const { lzma, lzma2, xz } = require('@napi-rs/lzma');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  const text = 'é harbour '.repeat(2000);
  for (const [name, codec] of Object.entries({ lzma, lzma2, xz })) {
    const packed = codec.compressSync(text);
    const again = await codec.compress(Buffer.from(text));
    show(name, [
      packed.length,
      packed.equals(again),
      String(codec.decompressSync(again)) === text,
      (await codec.decompress(packed)).length,
    ]);
  }
  await fails('not xz', () => xz.decompress(Buffer.from('not compressed at all')));
  await fails('wrong type', () => xz.compressSync(42));
}

main();
