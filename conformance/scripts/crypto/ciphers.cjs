const crypto = require('node:crypto');
const { Readable } = require('node:stream');
const { below, bytes, pick, property, show } = require('../fixtures/cases.cjs');

for (const mode of ['ecb', 'cbc', 'ctr', 'gcm']) {
  const iv = () => (mode === 'ecb' ? null : bytes(mode === 'gcm' ? pick([12, 12, 1, 16, 40]) : 16));
  property(
    mode,
    25,
    () => [bytes(pick([16, 24, 32])), iv(), bytes(below(40)), bytes(below(40))],
    (key, vector, ...chunks) => {
      const name = `aes-${key.length * 8}-${mode}`;
      const cipher = crypto.createCipheriv(name, key, vector);
      const decipher = crypto.createDecipheriv(name, key, vector);
      if (mode === 'gcm') for (const side of [cipher, decipher]) side.setAAD(key);
      const sealed = [...chunks.map((chunk) => cipher.update(chunk)), cipher.final()];
      const tag = mode === 'gcm' && cipher.getAuthTag();
      if (tag) decipher.setAuthTag(tag);
      return [sealed, tag, Buffer.concat([...sealed.map((chunk) => decipher.update(chunk)), decipher.final()])];
    },
  );
}

const key = Buffer.alloc(16, 1);
const encrypt = (mode, options) => crypto.createCipheriv(`aes-128-${mode}`, key, key, options);
const decrypt = (mode, options) => crypto.createDecipheriv(`aes-128-${mode}`, key, key, options);
const run = (cipher, input, from, to) => cipher.update(input, from, to) + cipher.final(to);
show(
  () => run(decrypt('cbc'), run(encrypt('cbc'), 'é'.repeat(9), 'utf8', 'base64'), 'base64', 'utf8'),
  () => run(encrypt('cbc').setAutoPadding(false), 'a'.repeat(16), 'utf8', 'hex'),
  () => run(encrypt('cbc').setAutoPadding(false), 'a', 'utf8', 'hex'),
  () => run(decrypt('cbc'), key),
  () => run(decrypt('gcm').setAuthTag(key), key),
  () => run(decrypt('gcm'), key),
  () => decrypt('gcm', { authTagLength: 16 }).setAuthTag(key.subarray(4)),
  () => encrypt('gcm').getAuthTag(),
  () => crypto.createCipheriv('aes-256-cbc', key, key),
  () => crypto.createCipheriv('aes-128-cbc', key, 'short'),
  () => crypto.createCipheriv('nothing', key, key),
  () => crypto.getCipherInfo('aes-256-gcm'),
);

Readable.from(['through ', 'streams'])
  .pipe(encrypt('cbc'))
  .pipe(decrypt('cbc'))
  .toArray()
  .then((chunks) => console.log(chunks.join('')));
