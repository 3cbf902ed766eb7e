// Searches among near misses agree with those of strings.
let seed = 7;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const letters = (length, [usual, rare]) => Array.from({ length }, () => (random(12) === 0 ? rare : usual)).join('');

// In UTF-16, the bytes of the second pair also match between characters.
for (const [encoding, unit, alphabet] of [
  ['latin1', 1, 'a\xe9'],
  ['utf16le', 2, '\u6161\u6261'],
  ['utf16le', 2, '\u6161\u6162'],
]) {
  let [found, wrong] = [0, 0];
  for (let round = 0; round < 200; round++) {
    const [text, needle, from] = [letters(120, alphabet), letters(1 + random(24), alphabet), random(120)];
    for (const method of ['indexOf', 'lastIndexOf']) {
      const index = text[method](needle, from);
      if (index >= 0) found++;
      if (Buffer.from(text, encoding)[method](needle, from * unit, encoding) !== (index < 0 ? -1 : index * unit))
        wrong++;
    }
  }
  console.log(encoding, { found, wrong });
}

const marked = (size, at) => Buffer.alloc(size).fill(1, at, at + 1);
const [bytes, needle] = [marked(20_000, 10_000), marked(2000, 1000)];
console.log(bytes.indexOf(needle), bytes.lastIndexOf(needle), bytes.indexOf(needle, 9001));
const shifted = Buffer.concat([marked(101, 81), marked(101, 81)]);
console.log(
  shifted.indexOf(marked(40, 30), 0, 'utf16le'),
  shifted.subarray(1).lastIndexOf(marked(40, 30), undefined, 'utf16le'),
);
