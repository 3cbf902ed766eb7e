const crypto = require('node:crypto');
const { promisify } = require('node:util');
const { show } = require('../fixtures/cases.cjs');

// Sixteen random bytes are all zero too seldom to matter.
const filledQuarters = (view) => [0, 16, 32, 48].map((at) => new Uint8Array(view.buffer ?? view, at, 16).some(Boolean));
const distinct = (count, make) => new Set(Array.from({ length: count }, () => make()));

show(
  () => distinct(50, () => crypto.randomBytes(16).toString('hex')).size,
  () => filledQuarters(crypto.randomFillSync(new Uint32Array(16), 4, 8)),
  () => filledQuarters(crypto.randomFillSync(new ArrayBuffer(64), 48)),
  () => filledQuarters(globalThis.crypto.getRandomValues(new BigInt64Array(new ArrayBuffer(64), 16, 2))),
  () => [...distinct(500, () => crypto.randomInt(-1, 3))].sort(),
  () =>
    [...distinct(300, crypto.randomUUID)].filter((id) =>
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(id),
    ).length,
  () => crypto.randomUUIDv7()[14],
  () => crypto.generateKeySync('aes', { length: 192 }).symmetricKeySize,
  () => crypto.randomBytes(-1),
  () => crypto.randomBytes('1'),
  () => crypto.randomFillSync(Buffer.alloc(4), 2, 3),
  () => crypto.randomInt(3, 3),
  () => crypto.randomInt(2 ** 48),
  () => crypto.getRandomValues(new Float32Array(1)),
  () => crypto.getRandomValues(new Uint8Array(65537)),
);

async function main() {
  console.log(filledQuarters(await promisify(crypto.randomBytes)(64)));
  console.log(filledQuarters(await promisify(crypto.randomFill)(Buffer.alloc(64), 32)));
  console.log(await promisify(crypto.randomInt)(7, 8));
}

main();
