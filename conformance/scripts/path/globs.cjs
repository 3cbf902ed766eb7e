// Seeded patterns, matched against paths and against a folder.
const fs = require('node:fs');
const path = require('node:path');
const { someOf } = require('../fixtures/seeded.cjs');
const { makeFiles, print, show } = require('../fs/fixtures/sandbox.cjs');

const PIECES = 'a b . / * ** ? [a-b] [!a] [a] {a,b} {,a} +(a|b) !(a) @(a|.b) *(a) ?(b) [[:graph:]] [ {1..2} $'.split(
  ' ',
);
const PATHS = 'a b ab .b . .. a/ a/b /a a//b a/../b ./a a/.b/a 1 $ 😀 a\\b c:/a //a/b'.split(' ');

for (let round = 0; round < 80; round++) {
  const pattern = someOf([...PIECES, '..', '\\', 'C:'], 3).join('');
  const matched = ({ matchesGlob }) => PATHS.map((file) => Number(matchesGlob(file, pattern))).join('');
  console.log(pattern, matched(path.posix), matched(path.win32));
}

makeFiles('a/a', 'a/b/ab', 'a/.b/a', '.b/b', 'b', 'ab', '1', '$', '[');
const NAME_PIECES = PIECES.filter((piece) => !['.', '/', '{,a}'].includes(piece));
for (let round = 0; round < 40; round++) {
  const pattern = someOf([0], 2)
    .map(() => someOf(NAME_PIECES, 2).join(''))
    .join('/');
  print(pattern, fs.globSync(pattern).sort());
}
for (const pattern of ['', '.', './', './a/*', 'a/.', 'a/b/../*', '*/', 'a//b', 'a\\*', '**/**/a', '[a]/[b]'])
  print(pattern, fs.globSync(pattern).sort());
show('too long', () => path.matchesGlob('a', 'a'.repeat(70_000)));
