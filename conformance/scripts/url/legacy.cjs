const punycode = require('node:punycode');
const querystring = require('node:querystring');
const url = require('node:url');
const { below, pick, property, show, text } = require('../fixtures/cases.cjs');

const STARTS = [
  '',
  '',
  '',
  '/',
  '//h',
  '//u@h',
  'http://a.b',
  'http:',
  'https://u:p%40@A.b:8/',
  'ws://[::1]',
  'file://',
  'git://h',
  'mailto:u@h',
  'javascript:',
];
const PIECES = ['/', '/', '/', 'a', 'Bc', '.', '..', '?', '#', 'x=1', ' ', '\\', "'"];
const BASES = [
  'http://u@h:8/a/b?q#f',
  'http://h',
  'file:///a/b/',
  '/a/b',
  'a/b',
  '',
  'git://h/a/b',
  'mailto:u@h',
  'x:a/b',
];
const any = () => pick(STARTS) + text(PIECES, 5);

property('parse', 400, () => [any(), below(2) === 0, below(2) === 0], url.parse);
property(
  'resolve',
  500,
  () => [pick(BASES), pick(STARTS.slice(0, 9)) + text(['/', '/', 'a', '../', './', '?q', '#f'], 4)],
  url.resolve,
);
const FIELDS = {
  protocol: ['http', 'file:', 'x'],
  slashes: [true],
  auth: ['u:p@'],
  host: ['h:1'],
  hostname: ['n', '::1'],
  port: [2],
  pathname: ['a#', '/b'],
  search: ['s#'],
  query: [{ k: [1, 2] }],
  hash: ['f'],
};
property(
  'format',
  200,
  () => [Object.fromEntries(Object.entries(FIELDS).map(([key, values]) => [key, below(2) ? pick(values) : undefined]))],
  url.format,
);
property(
  'querystring',
  300,
  () => [text(['a', 'b', '=', '&', '+', '%20', '%', '%e2%82%ac', '%ff'], 8)],
  (query) => {
    const parsed = querystring.parse(query);
    return [parsed, querystring.stringify(parsed)];
  },
);

console.log(url.parse('http://bücher.example/a?b=1', true));
show(
  () => url.parse(1),
  () => url.parse('http://a\u2100b/'),
  () => querystring.parse('a:1;b:2;c:3', ';', ':', { maxKeys: 2 }),
  () => querystring.parse('a=x+y', null, null, { decodeURIComponent: (field) => field.toUpperCase() }),
  () => querystring.stringify({ a: [], b: NaN, c: 1n, d: {}, 'é ': true }),
  () => querystring.escape('\ud800'),
  () => [punycode.toASCII('mañana.example'), punycode.decode('maana-pta')],
);
