const path = require('node:path');
const { pick, property, show, text } = require('../fixtures/cases.cjs');

process.chdir('/');
const PIECES = {
  posix: ['/', '/', '/', 'a', 'bc', '.', '..', '.x', 'y.z', '\\'],
  win32: ['\\', '\\', '/', 'a', 'Bc', '.', '..', 'y.z'],
};
const ROOTS = {
  posix: ['', '/'],
  win32: ['', '', '\\', 'C:', 'c:\\', 'D:/', '\\\\host\\share\\', '//host/other', '\\\\?\\C:\\', '\\\\.\\pipe\\'],
};

for (const flavour of ['posix', 'win32']) {
  const any = () => pick(ROOTS[flavour]) + text(PIECES[flavour], 6);
  for (const name of ['normalize', 'dirname', 'basename', 'extname', 'isAbsolute', 'parse', 'toNamespacedPath']) {
    property(`${flavour}.${name}`, 120, () => [any()], path[flavour][name]);
  }
  for (const name of ['join', 'resolve'])
    property(`${flavour}.${name}`, 150, () => [any(), any()], path[flavour][name]);
  const rooted = () =>
    flavour === 'posix' ? any() : pick(['C:\\', 'c:/', 'D:\\', '\\\\host\\share\\']) + text(PIECES.win32, 5);
  property(`${flavour}.relative`, 150, () => [rooted(), rooted()], path[flavour].relative);
  property(
    `${flavour}.format`,
    50,
    () => [Object.fromEntries(['root', 'dir', 'base', 'name', 'ext'].map((key) => [key, pick(['', '/', 'a', '.b'])]))],
    path[flavour].format,
  );
}

const GLOBS = [
  '*',
  '**',
  '**/*.js',
  'src/*',
  'src/**',
  'src/?.js',
  '*.{js,ts}',
  '[a-c].*',
  '[!a].js',
  '+(a|b).js',
  '!(a).js',
  '.*',
  'v{1..3}',
  'src/**/b.js',
];
for (const file of [
  'a.js',
  'b.ts',
  'ab.js',
  '.hidden',
  'src',
  'src/',
  'src/a.js',
  'src/deep/b.js',
  'src/.git/b.js',
  'v2',
]) {
  console.log(file, GLOBS.filter((glob) => path.matchesGlob(file, glob)).join(' '));
}

show(
  () => [path.basename('/a/b.js/', '.js'), path.basename('/a/.js', '.js'), path.basename('.js', '.js')],
  () => [require('node:path/posix') === path, require('node:path/win32') === path.win32, path.win32.posix === path],
  () => ['CON:x', 'a/../C:/b', '\\\\.\\COM1:\\x'].map(path.win32.normalize),
  () => path.join('a', 1),
  () => path.resolve('a', null),
  () => path.format('a'),
);
