// Flags: --expose-gc
const fs = require('fs');
const { promisify } = require('util');
const { makeFiles, print, show } = require('./fixtures/sandbox.cjs');

(async () => {
  const fd = fs.openSync('f', 'w+');
  print('real descriptor', fs.readlinkSync(`/proc/self/fd/${fd}`));
  print('writes', [
    fs.writeSync(fd, 'héllo'),
    fs.writeSync(fd, Buffer.from('xyz'), 1),
    fs.writeSync(fd, 'H', 0),
    fs.writeSync(fd, Uint16Array.of(0x4241, 0x4443), { offset: 1, length: 2 }),
    fs.writevSync(fd, [Buffer.from('1'), Buffer.from('23')]),
  ]);
  const bytes = Buffer.alloc(6, '.');
  print('reads', [
    fs.readSync(fd, bytes, 1, 2, 3n),
    fs.readSync(fd, bytes, { offset: 4, position: 0 }),
    fs.readSync(fd, bytes),
    bytes,
  ]);
  const parts = [Buffer.alloc(2), Buffer.alloc(3)];
  print('readv', [fs.readvSync(fd, parts, 8), parts]);
  await show('promisified', () => promisify(fs.read)(fd, Buffer.alloc(2), 0, 2, 0));
  await show('past the buffer', () => fs.readSync(fd, bytes, 4, 4));
  await show('bad position', () => fs.readSync(fd, bytes, 0, 1, '1'));
  await show('no callback', () => fs.fstat(fd));

  const writes = Array.from(
    { length: 20 },
    (_, i) => new Promise((resolve) => fs.write(fd, Buffer.alloc(1e5, i), 0, 1e5, i * 1e5, resolve)),
  );
  gc();
  await Promise.all(writes);
  print(
    'buffers outlive a collection',
    fs.readFileSync('f').equals(Buffer.concat(writes.map((_, i) => Buffer.alloc(1e5, i)))),
  );
  fs.closeSync(fd);
  await show('closed', () => fs.fsyncSync(2 ** 30));

  const handle = await fs.promises.open('g', 'w+');
  await show('write', () => handle.write('one\n'));
  await fs.promises.writeFile(
    handle,
    (async function* () {
      yield 'two\n';
      yield Buffer.from('three');
    })(),
  );
  await show('read', () => handle.read(Buffer.alloc(3), 0, 3, 4));
  const pending = handle.stat();
  const closing = handle.close();
  print('close waits', [(await pending).size, await closing, handle.fd, await handle.close()]);
  await show('after close', () => handle.readFile());
  await show('lines', async () => Array.fromAsync((await fs.promises.open('g')).readLines()));
  await show(
    'web stream',
    async () =>
      Buffer.concat(await Array.fromAsync((await fs.promises.open('g')).readableWebStream({ autoClose: true }))).length,
  );
  await show('blob', async () => (await fs.openAsBlob('g')).slice(4).text());

  makeFiles('d/sub/x', ...Array.from({ length: 150 }, (_, i) => `d/${i}`));
  const dir = await fs.promises.opendir('d', { recursive: true });
  const first = [dir.read(), dir.read()];
  await show('sync during async', () => dir.readSync());
  print(
    'entries',
    new Set(
      [...(await Promise.all(first)), ...(await Array.fromAsync(dir))].map(
        (entry) => `${entry.parentPath}/${entry.name}`,
      ),
    ).size,
  );
  await show('closed by the loop', () => dir.close());

  const temporary = fs.mkdtempDisposableSync('t');
  process.chdir('d');
  temporary[Symbol.dispose]();
  print('disposed', fs.readdirSync('..'));
})();
