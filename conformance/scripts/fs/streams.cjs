const fs = require('fs');
const { once } = require('events');
const { pipeline } = require('stream/promises');
const { print, show } = require('./fixtures/sandbox.cjs');

function eventsOf(stream) {
  const events = [];
  for (const name of ['open', 'ready', 'finish', 'end', 'error'])
    stream.on(name, (value) => events.push(value?.code ?? name));
  return new Promise((resolve) => stream.on('close', () => resolve(events)));
}

// The way in which graceful-fs extends the streams.
function Reopening(...args) {
  fs.ReadStream.apply(this, args);
}
Reopening.prototype = Object.create(fs.ReadStream.prototype);
Reopening.prototype.open = function () {
  fs.open(this.path, this.flags, this.mode, (error, fd) => {
    if (error) return this.emit('error', error);
    this.fd = fd;
    this.emit('open', fd);
    this.read();
  });
};

(async () => {
  const out = fs.createWriteStream('f', { flush: true });
  for (const text of ['añb', 'c', 'd€']) out.write(text);
  print('write', [out.pending, await eventsOf(out.end()), out.bytesWritten, out.fd]);
  await eventsOf(fs.WriteStream('f', { flags: 'r+', start: 3 }).end('B'));
  print('range', await fs.createReadStream('f', { start: 1, end: 4, highWaterMark: 1, encoding: 'utf8' }).toArray());
  print('plain call', await eventsOf(fs.ReadStream('f').resume()));
  print('missing', await eventsOf(fs.createReadStream('none')));
  print('folder', await eventsOf(fs.createReadStream('.').resume()));
  print('aborted', await eventsOf(fs.createReadStream('f', { signal: AbortSignal.abort() })));
  print('own open', String(await new Reopening('f').toArray()));
  await show('bad range', () => fs.createReadStream('f', { start: 2, end: 1 }));

  const eager = fs.createWriteStream('order').on('open', () => {
    eager.write('first ');
    process.nextTick(() => eager.end('second'));
  });
  await eventsOf(eager);
  print('writes around open', fs.readFileSync('order', 'utf8'));

  const large = Buffer.alloc(300_000, 'abcdefg');
  fs.writeFileSync('large', large);
  const handle = await fs.promises.open('copy', 'w');
  await pipeline(fs.createReadStream('large'), handle.createWriteStream());
  print('pipeline', [fs.readFileSync('copy').equals(large), handle.fd]);

  const stingy = {
    ...fs,
    writev: undefined,
    write: (fd, bytes, offset, _length, position, done) => fs.write(fd, bytes, offset, 1, position, done),
  };
  await eventsOf(fs.createWriteStream('slow', { fs: stingy }).end('partial writes'));
  print('substitute fs', fs.readFileSync('slow', 'utf8'));

  const { open } = fs;
  fs.open = (path, ...rest) => open(path === 'alias' ? 'f' : path, ...rest);
  print('patched fs', String(await fs.createReadStream('alias').toArray()));

  const log = new fs.Utf8Stream({ dest: 'logs/out', mkdir: true, minLength: 8 });
  for (const text of ['one ', 'twö ', 'three']) log.write(text);
  log.end();
  await once(log, 'close');
  print('Utf8Stream', fs.readFileSync('logs/out', 'utf8'));
})();
