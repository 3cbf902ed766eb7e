'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/bigint_words.node`);
for (const n of [0n, -1n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), -(2n ** 63n) - 1n, 2n ** 64n - 1n, 2n ** 64n + 3n])
  console.log(`${n}: ${addon.as64(n)}`);
console.log(`number: ${addon.as64(1)}, boxed: ${addon.as64(Object(1n))}`);
for (const [n, capacity] of [
  [0n, 2],
  [-1n, 2],
  [2n ** 63n, 2],
  [2n ** 64n, 4],
  [-(2n ** 64n), 2],
  [-(2n ** 128n) - 9n, 3],
  [2n ** 128n + 9n, 1],
]) {
  console.log(`${n} into ${capacity}: ${addon.words(n, capacity)}`);
}
const made = addon.made();
for (const n of made) console.log(`made ${typeof n} ${n.toString(16)}`);
console.log(`padding and negative zero are normalised: ${made[5] === 5n} ${made[6] === 0n}`);
