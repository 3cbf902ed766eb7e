const { AsyncLocalStorage } = require('node:async_hooks');
const crypto = require('node:crypto');
const { promisify } = require('node:util');
const { below, bytes, pick, property, show } = require('../fixtures/cases.cjs');

const input = () => bytes(below(80));
const digest = () => pick(['sha1', 'sha256', 'sha512']);
property('pbkdf2', 20, () => [input(), input(), 1 + below(9), 1 + below(99), digest()], crypto.pbkdf2Sync);
property(
  'hkdf',
  20,
  () => [digest(), input(), input(), input(), 1 + below(99)],
  (...all) => Buffer.from(crypto.hkdfSync(...all)),
);
property(
  'scrypt',
  20,
  () => [input(), input(), below(99), { N: 2 << below(6), r: 1 + below(3), p: 1 + below(3) }],
  crypto.scryptSync,
);

show(
  () => crypto.pbkdf2Sync('p', 's', 0, 1, 'sha1'),
  () => crypto.pbkdf2Sync('p', 's', 1, 1, 'nothing'),
  () => crypto.pbkdf2('p', 's', 1, 1, 'sha1'),
  () => crypto.scryptSync('p', 's', 1, { N: 3 }),
  () => crypto.scryptSync('p', 's', 1, { N: 2 ** 20 }),
  () => crypto.hkdfSync('sha1', 'k', '', '', 6000),
);

const storage = new AsyncLocalStorage();
storage.run('kept', () =>
  crypto.pbkdf2('password', 'salt', 2000, 8, 'sha256', async (error, key) => {
    console.log(error, key, storage.getStore());
    console.log(await promisify(crypto.scrypt)('password', 'salt', 8));
    console.log(await promisify(crypto.hkdf)('sha256', crypto.createSecretKey('key'), 'salt', 'info', 8));
  }),
);
console.log('started');
