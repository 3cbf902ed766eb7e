const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { below, bytes, describeError, pick, property, show, text } = require('../fixtures/cases.cjs');

// Compressors differ in their exact output, so these check round trips, framing and fixed inputs.
const PAIRS = [
  ['deflate', 'inflate'],
  ['deflate', 'unzip'],
  ['gzip', 'gunzip'],
  ['gzip', 'unzip'],
  ['deflateRaw', 'inflateRaw'],
];
const settings = () => ({
  level: below(11) - 1,
  strategy: below(5),
  windowBits: pick([9, 12, 15, 15, 15]),
  memLevel: 1 + below(9),
});
property(
  'round trips',
  40,
  () => [pick(PAIRS), text(['gang', 'way', ' ', 'é'], 3000), settings()],
  ([pack, unpack], input, options) => zlib.crc32(zlib[`${unpack}Sync`](zlib[`${pack}Sync`](input, options), options)),
);
property('crc32', 40, () => [bytes(below(20)), below(2 ** 32)], zlib.crc32);

// A member with an extra field, a name, a comment and a header checksum.
const member = Buffer.from('1f8b081e000000000003020078796e006300447ecb4bcc4d4d010087cce07105000000', 'hex');
const damaged = (at) => Buffer.from(member).fill(member[at] ^ 0x41, at, at + 1);
for (let at = 0; at < member.length; at++) {
  for (const input of [damaged(at), member.subarray(0, at)]) {
    try {
      console.log(at, zlib.gunzipSync(input).toString());
    } catch (error) {
      console.log(at, error.errno, describeError(error));
    }
  }
}

const dictionary = Buffer.from('gangway');
const primed = zlib.deflateSync('gangway gangway', { dictionary });
show(
  () => [1, 6, 9].map((level) => [zlib.gzipSync('', { level }).subarray(0, 10), zlib.deflateSync('', { level })]),
  () => zlib.deflateSync('', { windowBits: 10 }),
  () => zlib.unzipSync(Buffer.concat([member, member, Buffer.alloc(3)])).toString(),
  () => zlib.gunzipSync(Buffer.concat([member, Buffer.from('junk')])),
  () => zlib.gunzipSync(member.subarray(0, -8), { finishFlush: zlib.constants.Z_SYNC_FLUSH }).toString(),
  () => zlib.inflateSync(primed, { dictionary }).toString(),
  () => zlib.inflateSync(primed),
  () => zlib.inflateSync(primed, { dictionary: Buffer.from('other') }),
  () => zlib.inflateRawSync(zlib.deflateRawSync('gangway', { dictionary }), { dictionary }).toString(),
  () => zlib.inflateSync(member),
  () => zlib.inflateSync(zlib.deflateSync(Buffer.alloc(1 << 22))).length,
  () => zlib.gunzipSync(member, { maxOutputLength: 4 }),
  () => zlib.gunzipSync(Buffer.concat([member, Buffer.alloc(9)]), { info: true }).engine.bytesWritten,
  () => zlib.gzipSync('', { level: 10 }),
  () => zlib.gzipSync(1),
);

async function main() {
  for (const [pack, unpack] of PAIRS)
    console.log(String(await promisify(zlib[unpack])(await promisify(zlib[pack])(pack))));
  console.log(await promisify(zlib.gunzip)('plain').catch(describeError));
  console.log(await promisify(zlib.gunzip)(member, { maxOutputLength: 4 }).catch(describeError));
}

main();
