const { isAscii, isUtf8, transcode } = require('node:buffer');
const { StringDecoder } = require('node:string_decoder');
const { below, bytes, pick, property, show, some, text } = require('../fixtures/cases.cjs');

const ENCODINGS = ['utf8', 'utf16le', 'latin1', 'ascii', 'base64', 'base64url', 'hex'];
const CHARACTERS = [
  'a',
  'Z',
  '\0',
  '\x7f',
  '\x80',
  'é',
  'ÿ',
  '\u0100',
  '\u07ff',
  '\u0800',
  '€',
  '\ufffd',
  '\ufeff',
  '😀',
  '\ud800',
  '\udfff',
];
const EDGES = [
  0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbd, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0,
  0xf1, 0xf4, 0xf5, 0xff,
];
const edgy = (most) => Buffer.from(some(EDGES, most));

for (const encoding of ENCODINGS) {
  property(
    `decode ${encoding}`,
    150,
    () => [edgy(9)],
    (input) => [input.toString(encoding), Buffer.stringLength(input, encoding)],
  );
  property(
    `round trip ${encoding}`,
    4,
    () => [bytes(300 + below(40))],
    (input) => Buffer.from(input.toString(encoding), encoding),
  );
  property(
    `StringDecoder ${encoding}`,
    100,
    () => [edgy(4), edgy(2), edgy(4)],
    (...chunks) => {
      const decoder = new StringDecoder(encoding);
      return chunks.map((chunk) => decoder.write(chunk)).join('') + decoder.end();
    },
  );
}
for (const encoding of ENCODINGS.slice(0, 4)) {
  property(
    `encode ${encoding}`,
    150,
    () => [text(CHARACTERS, 6), below(12)],
    (input, room) => {
      const target = Buffer.alloc(room);
      return [Buffer.from(input, encoding), Buffer.byteLength(input, encoding), target.write(input, encoding), target];
    },
  );
}
const measured = (encoding) => (input) => [Buffer.from(input, encoding), Buffer.byteLength(input, encoding)];
property('loose base64', 300, () => [text([...'AQgz09+/-_AbCd= \n*é'], 12)], measured('base64'));
property('loose hex', 200, () => [text([...'0123abcdefABF9g '], 9)], measured('hex'));
property(
  'validity',
  400,
  () => [edgy(4)],
  (input) => [isUtf8(input), isAscii(input)],
);
property('atob', 300, () => [text([...'AQgz09+/AbCd== \n-'], 8)], atob);
property(
  'transcode',
  100,
  () => [text(CHARACTERS.slice(0, 12).concat('😀'), 4), pick(ENCODINGS.slice(0, 4))],
  (input, to) => transcode(Buffer.from(input), 'utf8', to),
);

const halves = new StringDecoder();
show(
  () => Buffer.from('a\ud800b'),
  () => Buffer.from([0xed, 0xa0, 0x80, 0xf0, 0x9f, 0x98]).toString(),
  () => Buffer.from('é'.repeat(40000)).toString().length,
  () => Buffer.from('a', 'klingon'),
  () => Buffer.from('ab').toString('HEX'),
  () => btoa('é'),
  () => btoa('€'),
  () => [
    halves.write(Buffer.from([0xf0, 0x9f])),
    halves.lastNeed,
    halves.lastTotal,
    halves.end(Buffer.from([0x98, 0x80])),
  ],
  () => new StringDecoder('klingon'),
  () => halves.write(1),
);
