const url = require('node:url');
const { pick, property, show, text } = require('../fixtures/cases.cjs');

const STARTS = [
  '',
  '',
  '',
  '/',
  '//h',
  'http://a.b',
  'https://u:p@a.b:443',
  'http://1.2.3.4:81',
  'http://0x7f.1',
  'ws://[::1]',
  'file://',
  'file:///',
  'HTTP://A.b',
  'git://h',
  'mailto:',
];
const PIECES = [
  '/',
  '/',
  '/',
  'a',
  'Bc',
  '.',
  '..',
  '%2e',
  '%41',
  '?',
  '#',
  'x=1',
  '&',
  '@',
  'é',
  '\\',
  "'",
  '0',
  '~',
  '[',
  ':',
];
const BASES = [undefined, 'http://u@h:8/a/b?q#f', 'file:///a/b/c.js', 'file:///C:/a', 'git://h/a/b'];
const PARTS = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
];
const partsOf = (parsed) => PARTS.map((part) => parsed[part]);

property(
  'parse',
  600,
  () => [pick(STARTS) + text(PIECES, 5), pick(BASES)],
  (input, base) => partsOf(new URL(input, base)),
);
property(
  'set',
  250,
  () => [pick(BASES.slice(1)), pick(PARTS.slice(2)), pick(['', 'https', 'x.y', 'x:9', '80', '/a b', '?é', '#1', '..'])],
  (base, part, value) => Object.assign(new URL(base), { [part]: value }).href,
);
property(
  'parameters',
  200,
  () => [text(['a', 'b', '=', '&', '+', '%20', '%', '%e2%82%ac', '%ff', '?', '~', '*'], 8)],
  (query) => {
    const params = new URLSearchParams(query);
    params.sort();
    return [[...params], String(params)];
  },
);
property(
  'files',
  200,
  () => [`/${text(['/', 'a', '..', ' ', '%', '?', '#', '\\', '\n', 'é', '~', '[', '|', '^', "'", '{', '`'], 6)}`],
  (file) => {
    const { href } = url.pathToFileURL(file);
    return [href, url.fileURLToPath(href)];
  },
);

const linked = new URL('http://h/?a=1&b=2&a=3');
console.log(linked, linked.searchParams.entries(), new URLSearchParams());
show(
  () => [linked.searchParams.set('a', 'x y'), linked.href],
  () => [(linked.search = 'c=4'), linked.searchParams.get('c'), linked.searchParams.has('c', '5')],
  () => [linked.searchParams.delete('c'), linked],
  () => [new URLSearchParams({ a: [1, 2] }), new URLSearchParams(new Map([['k', 'v']]))].map(String),
  () => new URLSearchParams([['a']]),
  () => [URL.canParse('/a'), URL.parse('/a'), URL.parse('/a', 'http://h')],
  () => [new URL('http://Bücher.example').host, url.domainToUnicode('xn--bcher-kva.example'), url.domainToASCII('a b')],
  () => url.format(new URL('http://u:p@xn--bcher-kva.example/?q#f'), { unicode: true, auth: false, search: false }),
  () => url.urlToHttpOptions(new URL('https://u:%40@[::1]:8/p?q')),
  () => url.fileURLToPath('http://h/a'),
  () => url.fileURLToPath('file://h/a'),
  () => url.fileURLToPath('file:///a%2Fb'),
  () => url.fileURLToPathBuffer('file:///a%ff'),
  () =>
    ['C:\\a b\\', '\\\\host\\share\\a'].map((file) =>
      url.fileURLToPath(url.pathToFileURL(file, { windows: true }), { windows: true }),
    ),
);

console.log(
  ["http://h/it's#it's", "http://h/it's?it's", "http://it's/", "http://it's@h/"].map((text) => new URL(text).href),
);
