// argon2: password hashes through node-addon-api async workers.
const argon2 = require('argon2');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  const options = { salt: Buffer.from('sixteen byte sal'), memoryCost: 1024, timeCost: 2, parallelism: 2 };
  const stored = await argon2.hash('harbour', options);
  show('hash', stored);
  show('verify', await Promise.all(['harbour', 'harbor'].map((word) => argon2.verify(stored, word))));
  show(
    'raw',
    (await argon2.hash('ключ', { ...options, raw: true, hashLength: 16, type: argon2.argon2d })).toString('hex'),
  );
  show('needsRehash', [argon2.needsRehash(stored, options), argon2.needsRehash(stored, { timeCost: 5 })]);
  show('generated salt', await argon2.verify(await argon2.hash('x', { memoryCost: 1024 }), 'x'));
  await fails('short salt', () => argon2.hash('x', { ...options, salt: Buffer.from('ab') }));
  await fails('bad hash', () => argon2.verify('not a hash', 'x'));
}

main();
