'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/string_out.node`);
const UTF8 = 0,
  LATIN1 = 1,
  UTF16 = 2;
const mixed = 'a\u00e9\u20ac\u{1f600}';
console.log(`utf8 length: ${addon.measure(UTF8, mixed)}`);
for (let size = 0; size <= 11; size++) console.log(`utf8 into ${size}: ${addon.copy(UTF8, mixed, size)}`);
for (const size of [2, 3, 4, 5])
  console.log(`utf8 of two accents into ${size}: ${addon.copy(UTF8, '\u00e9\u00e8', size)}`);
const odd = {
  'lone high': 'x\ud83dy',
  'lone low': '\ude00',
  'swapped pair': '\ude00\ud83d',
  'inner NUL': 'a\0b',
  empty: '',
};
for (const [name, s] of Object.entries(odd)) {
  console.log(
    `${name}: utf8 length ${addon.measure(UTF8, s)}; utf8 ${addon.copy(UTF8, s, 16)}; utf16 ${addon.copy(UTF16, s, 16)}`,
  );
}
console.log(`utf16 length: ${addon.measure(UTF16, mixed)}`);
for (const size of [0, 1, 3, 6]) console.log(`utf16 into ${size}: ${addon.copy(UTF16, mixed, size)}`);
console.log(`latin1 length: ${addon.measure(LATIN1, 'a\u00e9\u00ff')}`);
for (const size of [0, 1, 3, 4]) console.log(`latin1 into ${size}: ${addon.copy(LATIN1, 'a\u00e9\u00ff', size)}`);
let rope = '';
for (let i = 0; i < 5000; i++) rope += i % 2 ? '\ude00' : '\ud83d';
console.log(`pairs joined from halves: ${addon.measure(UTF8, rope)}`);
console.log(`no count pointer: ${addon.copyWithoutCount('abc')}`);
console.log(`String object: ${addon.measure(UTF8, new String('abc'))}`);
