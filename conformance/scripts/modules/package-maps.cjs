const { importHere, requireHere, show, showAsync, write } = require('./fixtures/tree.cjs');

const files = [
  'main.js',
  'import.js',
  'require.js',
  'addons.js',
  'sync.js',
  'lib/a.js',
  'lib/deep/b.js',
  'lib/a b.js',
  'special/a.js',
];
function install(folder, manifest) {
  write({ [`${folder}/package.json`]: manifest });
  for (const file of files) write({ [`${folder}/${file}`]: 'module.exports = __filename' });
}

install('node_modules/map', {
  main: 'lib/a.js',
  exports: {
    '.': './main.js',
    './kind': { browser: './main.js', import: './import.js', require: './require.js' },
    './nested': { node: { other: './main.js' }, 'node-addons': './addons.js' },
    './sync': { 'module-sync': './sync.js', default: './main.js' },
    './fallback': ['not:valid', { other: './sync.js' }, './main.js'],
    './lib/*': './lib/*.js',
    './lib/*.js': './lib/*.js',
    './lib/special/*': './special/*.js',
    './lib/hidden/*': null,
    './space': './lib/a%20b.js',
    './gone': './gone.js',
    './folder': './lib',
    './empty': [],
    './number': 5,
    './up': '../main.js',
    './bare': 'main.js',
    './through': './node_modules/x.js',
    './dots': './lib/%2e%2e/main.js',
    './tab': './.\t./out.js',
    './blank': './.. ',
    './query': './..?x',
    './hash': './%2e.#x',
    './inside': './lib/.\n./main.js',
    './slash': './lib%2Fa.js',
    './numeric': { 0: './main.js' },
  },
});
install('node_modules/sugar', { exports: './main.js' });
install('node_modules/conditions', { exports: { import: './import.js', default: './require.js' } });
install('node_modules/mixed', { exports: { '.': './main.js', default: './main.js' } });
install('node_modules/no-main', { exports: { './a': './main.js' } });
install('node_modules/legacy', { exports: null, main: 'lib/a' });
install('node_modules/nothing', { main: 'absent.js' });
install('.', {
  name: '@own/name',
  exports: { './self': './main.js' },
  imports: {
    '#kind': { import: './import.js', default: './require.js' },
    '#lib/*': './lib/*.js',
    '#package': 'sugar',
    '#map/*': 'map/lib/*',
    '#up': '../x.js',
    '#tab': './.\t./x.js',
    '#url': 'file:///x.js',
    '#absent': 'absent',
    '#null': null,
    '#/*': './lib/*.js',
  },
});

const subpaths = [
  'kind',
  'nested',
  'sync',
  'fallback',
  'lib/a',
  'lib/a.js',
  'lib/deep/b',
  'lib/special/a',
  'lib/hidden/a',
  'lib/../main',
  'space',
  'gone',
  'folder',
  'empty',
  'number',
  'up',
  'bare',
  'through',
  'dots',
  'tab',
  'blank',
  'query',
  'hash',
  'inside',
  'slash',
  'numeric',
  'package.json',
];
const specifiers = [
  'map',
  ...subpaths.map((subpath) => `map/${subpath}`),
  'sugar',
  'sugar/main.js',
  'conditions',
  'mixed',
  'no-main',
  'legacy',
  'legacy/main',
  'nothing',
  '@own/name/self',
  '@own/name/other',
  '@scope',
  '#kind',
  '#lib/a',
  '#package',
  '#map/a',
  '#up',
  '#url',
  '#absent',
  '#null',
  '#tab',
  '#other',
  '#',
  '#/a',
];

(async () => {
  for (const specifier of specifiers) {
    show(`require ${specifier}`, () => requireHere(specifier));
    await showAsync(`import ${specifier}`, async () => (await importHere(specifier)).default);
  }
})();
