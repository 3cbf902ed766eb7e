// The same steps, good and bad, through the synchronous, callback and promise forms.
const fs = require('fs');
const { pathToFileURL } = require('url');
const { root, show } = require('./fixtures/sandbox.cjs');

const forms = {
  sync: (name, args) => fs[`${name}Sync`](...args),
  callback: (name, args) =>
    new Promise((resolve, reject) => fs[name](...args, (error, value) => (error ? reject(error) : resolve(value)))),
  promise: (name, args) => fs.promises[name](...args),
};

async function steps(form) {
  const run = (name, ...args) => forms[form](name, args);
  const step = (name, ...args) => show(`${form} ${name}`, () => run(name, ...args));
  await step('mkdir', 'a/b ü/c', { recursive: true });
  await step('mkdir', 'a/b ü/c', { recursive: true });
  await step('mkdir', 'a');
  await step('writeFile', 'a/f', 'héllo', { mode: 0o640 });
  await step('writeFile', 'a/f', '', { flag: 'wx' });
  await step('mkdir', 'a/f/g/h', { recursive: true });
  await step('appendFile', Buffer.from('a/f'), '21', 'hex');
  await step('readFile', pathToFileURL(`${root}/a/f`), 'utf8');
  await step('readFile', 'a');
  await step('readFile', 'missing');
  await step('truncate', 'a/f', 3);
  await step('readFile', 'a/f');
  await step('copyFile', 'a/f', 'a/g');
  await step('copyFile', 'a/f', 'a/g', fs.constants.COPYFILE_EXCL);
  await step('link', 'a/f', 'a/hard');
  await step('symlink', 'b ü', 'a/soft');
  await step('readlink', 'a/soft', 'hex');
  await step('readlink', 'a/f');
  await step('realpath', 'a/soft/c');
  await step('realpath', 'a/soft/none/deeper');
  await step('rename', 'missing', 'elsewhere');
  await step('utimes', 'a/f', 1000.5, new Date(2e12));
  await step('chmod', 'a/g', '751');
  await show('stat', async () => {
    const [plain, big, link] = [
      await run('stat', 'a/f'),
      await run('stat', 'a/g', { bigint: true }),
      await run('lstat', 'a/soft'),
    ];
    return [
      plain.mode,
      plain.nlink,
      plain.size,
      plain.atimeMs,
      plain.mtime,
      big.mode,
      typeof big.ctimeNs,
      big.isFile(),
      link.isSymbolicLink(),
    ];
  });
  await show('statfs', async () =>
    Object.entries(await run('statfs', '.', { bigint: true })).map(([key, value]) => `${key} ${typeof value}`),
  );
  await step('readdir', 'a');
  await show('types', async () =>
    (await run('readdir', 'a', { withFileTypes: true })).map((entry) => [entry, entry.isDirectory()]),
  );
  await show('recursive', async () => (await run('readdir', 'a', { recursive: true })).sort());
  await show('mkdtemp', async () => (await run('mkdtemp', 'a/t-')).slice(0, -6));
  await show('unknown size', async () => (await run('readFile', '/proc/self/maps', 'latin1')).includes('[stack]'));
  await step('writeFile', Buffer.concat([Buffer.from('a/b ü/'), Buffer.of(0xff)]), '');
  await step('readdir', 'a/b ü', 'buffer');
  await step('access', 'missing');
  await step('rmdir', 'a');
  await step('unlink', 'a');
  await step('rm', 'a');
  await step('rm', 'a', { recursive: true });
  await step('rm', 'a');
  await step('rm', 'a', { force: true });
  await step('stat', 5);
  await step('stat', '');
  await step('stat', 'a\0b');
  await step('readFile', 'a', 'klingon');
  await step('writeFile', 'a', 5);
  await step('open', 'a', 'z');
  await step('chmod', 'a', '9');
  await step('chown', 'a', -2, 0);
  await step('utimes', 'a', NaN, 0);
  await step('access', 'a', 8);
  if (form !== 'sync') await step('readFile', 'a', { signal: AbortSignal.abort() });
}

(async () => {
  for (const form of Object.keys(forms)) await steps(form);
})();
