const crypto = require('node:crypto');
const { below, bytes, describeError, property, show } = require('../fixtures/cases.cjs');

const NAMES = [
  'md5',
  'sha1',
  'sha224',
  'sha256',
  'sha384',
  'sha512',
  'sha512-224',
  'sha512-256',
  'sha3-224',
  'sha3-256',
  'sha3-384',
  'sha3-512',
  'ripemd160',
];
for (const name of NAMES) {
  property(
    name,
    12,
    () => [bytes(below(200)), bytes(below(200))],
    (first, second) => {
      const hash = crypto.createHash(name).update(first);
      return [
        hash.copy().update(second).digest('hex'),
        hash.digest('base64'),
        crypto.createHmac(name, first).update(second).digest('hex'),
      ];
    },
  );
}

const spent = crypto.createHash('md5');
const mac = crypto.createHmac('sha1', '');
const key = crypto.createSecretKey('6b6579', 'hex');
show(
  () => [
    spent
      .update('é\ud800')
      .update('ff', 'hex')
      .update(new Uint16Array([1]))
      .digest(),
  ],
  () => spent.digest(),
  () => spent.update('a'),
  () => [mac.digest('hex'), mac.digest('hex')],
  () => [crypto.hash('RSA-SHA256', 'a'), crypto.hash('sha1', Buffer.from('a'), 'buffer')],
  () => crypto.createHash('shake256', { outputLength: 5 }).digest('hex'),
  () => crypto.createHash('nothing'),
  () => crypto.createHmac('nothing', 'k'),
  () => crypto.createHash('md5').update(1),
  () => NAMES.every((name) => crypto.getHashes().includes(name)),
  () => [
    key.type,
    key.symmetricKeySize,
    key.export({ format: 'jwk' }),
    key.equals(crypto.createSecretKey('key')),
    require('node:util').types.isKeyObject(key),
  ],
  () => crypto.createHmac('md5', key).digest('hex'),
  () => [
    crypto.timingSafeEqual(Buffer.from('ab'), Buffer.from('ab')),
    crypto.timingSafeEqual(Buffer.from('ab'), Buffer.from('ac')),
  ],
  () => crypto.timingSafeEqual(Buffer.from('ab'), Buffer.from('a')),
);

async function main() {
  const streamed = crypto.createHash('sha256').setEncoding('hex');
  const { Readable, Transform, promises } = require('node:stream');
  console.log(streamed instanceof Transform, await Readable.from(['a', 'b']).pipe(streamed).toArray());
  const sink = crypto.createHmac('md5', 'k');
  await promises.pipeline(Readable.from(['a', 'b']), sink);
  console.log(sink.read());
  console.log(await crypto.subtle.digest({ name: 'sha-1' }, Buffer.from('a')));
  console.log(await globalThis.crypto.subtle.digest('MD5', Buffer.from('a')).catch(describeError));
}

main();
