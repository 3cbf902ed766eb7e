// Which of several shortest edit scripts util.diff gives, on seeded texts.
const { diff } = require('node:util');
const { someOf } = require('../fixtures/seeded.cjs');

const marked = (edits) => edits.map(([side, item]) => '- +'[side + 1] + item).join('');

for (let round = 0; round < 40; round++) {
  const [actual, expected] = [someOf([...'abc'], 12), someOf([...'abcd'], 12)];
  console.log(marked(round % 2 ? diff(actual, expected) : diff(actual.join(''), expected.join(''))));
}
console.log(
  JSON.stringify([diff('', 'a'), diff('a', ''), diff(['', 'a'], ['a', '']), diff('😀', '😁'), diff('ab', ['a'])]),
);
