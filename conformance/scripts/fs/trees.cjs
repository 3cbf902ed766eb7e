// cp, glob and rm.
const fs = require('fs');
const { makeFiles, print, show } = require('./fixtures/sandbox.cjs');

const list = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

(async () => {
  makeFiles(
    'src/a.js',
    'src/.hidden.js',
    'src/lib/b.js',
    'src/lib/c.txt',
    'src/lib/deep/d1.js',
    'src/node_modules/e.js',
    'kept/k',
  );
  fs.symlinkSync('a.js', 'src/link');
  fs.utimesSync('src/a.js', 1, 2);
  fs.chmodSync('src/lib', 0o750);

  for (const pattern of [
    'src/**',
    '**/*.js',
    'src/*/',
    'src/.*',
    './src/lib/../*.js',
    'src/{a.js,lib/*.txt}',
    '**/d[0-9].+(js|ts)',
    ['kept/k', 'kept/*'],
    'none/*',
  ]) {
    print(pattern, fs.globSync(pattern).sort());
  }
  print(
    'braces',
    ['{src/{lib,none},src}/*.js', 'src/{k..m}ib', 'src/{lib}', '{src,src}'].map((pattern) =>
      fs.globSync(pattern).sort(),
    ),
  );
  print('exclude function', fs.globSync('**/*.js', { cwd: 'src', exclude: (name) => name === 'node_modules' }).sort());
  print('exclude patterns', fs.globSync('src/**/*.js', { exclude: ['**/lib/**'] }).sort());
  print(
    'types',
    fs
      .globSync('src/lib/*', { withFileTypes: true })
      .map((entry) => `${entry.parentPath} ${entry.name} ${entry.isFile()}`)
      .sort(),
  );
  print('iterator', (await Array.fromAsync(fs.promises.glob('src/lib/*.*'))).sort());

  fs.cpSync('src', 'out/sync', { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
  print('cpSync', [list('out/sync'), fs.readlinkSync('out/sync/link'), fs.statSync('out/sync/a.js').mtimeMs]);
  await fs.promises.cp('src', 'out/async', { recursive: true, filter: async (from) => !from.endsWith('.js') });
  print('cp', [list('out/async'), fs.readlinkSync('out/async/link'), fs.statSync('out/async/lib').mode]);
  await show('onto itself', () => fs.promises.cp('src/a.js', 'src/lib/../a.js'));
  await show('into itself', () => fs.promises.cp('src', 'src/lib/copy', { recursive: true }));
  await show('not recursive', () => fs.promises.cp('src', 'other'));
  await show('folder onto file', () => fs.promises.cp('src', 'kept/k', { recursive: true }));
  await show('existing', () => fs.promises.cp('src/a.js', 'kept/k', { force: false, errorOnExist: true }));

  fs.symlinkSync('../kept', 'out/to-kept');
  fs.rmSync('out', { recursive: true });
  print('rm leaves what links point to', [fs.existsSync('out'), fs.readFileSync('kept/k', 'utf8')]);
})();
