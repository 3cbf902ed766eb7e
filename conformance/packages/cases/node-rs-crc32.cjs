// @node-rs/crc32: checksums of strings and buffers.
const zlib = require('node:zlib');
const { crc32, crc32c } = require('@node-rs/crc32');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  show('text', [crc32('harbour'), crc32c('harbour'), crc32('é€😀'), crc32('')]);
  const bytes = Buffer.alloc(100_000, 'gangway');
  show('in parts', [crc32(bytes), crc32(bytes.subarray(7), crc32(bytes.subarray(0, 7))), zlib.crc32(bytes)]);
  show('typed array', crc32c(new Uint8Array([1, 2, 3, 4]).subarray(1)));
  await fails('wrong type', () => crc32(42));
  await fails('wrong state', () => crc32('x', 'y'));
}

main();
