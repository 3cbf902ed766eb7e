const { below, pick, property, show, some, text } = require('../fixtures/cases.cjs');

const EDGES = [
  0, 0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xfe,
  0xff,
];
const chunk = () => Uint8Array.from(some(EDGES, 4));

for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']) {
  property(
    encoding,
    200,
    () => [below(4) === 0, chunk(), chunk(), chunk()],
    (fatal, ...chunks) => {
      const decoder = new TextDecoder(encoding, { fatal });
      return chunks.map((bytes) => decoder.decode(bytes, { stream: true })).join('') + decoder.decode();
    },
  );
}
property(
  'encodeInto',
  200,
  () => [text(['a', 'é', '€', '😀', '\ud800'], 5), new Uint8Array(pick([0, 1, 2, 3, 5, 8, 30]))],
  (source, target) => [new TextEncoder().encodeInto(source, target), target],
);

const decode = (label, hex, options) => new TextDecoder(label, options).decode(Buffer.from(hex, 'hex'));
const marked = new TextDecoder();
show(
  () => [
    decode('utf8', 'efbbbf41'),
    decode('utf8', 'efbbbf41', { ignoreBOM: true }).length,
    decode('utf-16', 'fffe4100'),
  ],
  () =>
    [[0xef], [0xbb, 0xbf], [0xef, 0xbb, 0xbf]].map(
      (bytes) => marked.decode(Uint8Array.from(bytes), { stream: true }).length,
    ),
  () => decode('utf8', 'efbfbd', { fatal: true }),
  () => [
    decode('sjis', '93fa967b'),
    decode('euc-jp', 'c6fccbdc'),
    decode('gbk', 'd6d0cec4'),
    decode('big5', 'a4a4a4e5'),
    decode('euc-kr', 'c7d1b1db'),
  ],
  () => [
    decode('koi8-r', 'cdc9d2'),
    decode('cp1251', 'ece8f0'),
    decode('l2', 'b3f3'),
    decode('mac', '8e'),
    decode('csiso2022jp', '1b2442467c1b2842'),
  ],
  () => [' Latin1\n', 'ascii', 'ucs-2', 'gb2312'].map((label) => new TextDecoder(label).encoding),
  () => new TextDecoder('klingon'),
  () => new TextDecoder().decode(new DataView(Uint8Array.of(65, 66, 67).buffer, 1)),
  () => new TextEncoder().encode('é').buffer.byteLength,
  () => new TextEncoder().encodeInto('a', []),
);
