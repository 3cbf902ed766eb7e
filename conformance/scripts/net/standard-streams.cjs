const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const tty = require('node:tty');

const show = (label, ...values) => console.log(label, JSON.stringify(values));

const roles = {
  copy() {
    const streams = [process.stdin, process.stdout, process.stderr];
    console.error(streams.map((stream) => `${stream.fd} ${stream.constructor.name} ${stream.isTTY}`).join(', '));
    process.stdin.pipe(process.stdout);
  },
  firstChunk() {
    process.stdin.once('data', (chunk) => {
      setImmediate(() => process.stdin.pause());
      process.stdout.destroy();
      setImmediate(() => console.log(`still writing ${chunk}`));
    });
  },
  chatter() {
    process.on('uncaughtException', (error) => {
      console.error(error.code, error.syscall);
      process.exit(3);
    });
    setInterval(() => console.log('line'), 1);
  },
};

async function main() {
  const piped = spawnSync(process.execPath, [__filename, 'copy'], { input: 'é'.repeat(300_000), encoding: 'utf8' });
  show('pipes', piped.stdout === 'é'.repeat(300_000), piped.stderr, piped.status);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stdio-'));
  const copy = path.join(folder, 'copy');
  const filed = spawnSync(process.execPath, [__filename, 'copy'], {
    stdio: [fs.openSync(__filename), fs.openSync(copy, 'w'), 'pipe'],
  });
  show('files', fs.readFileSync(copy).equals(fs.readFileSync(__filename)), filed.stderr.toString());
  fs.rmSync(folder, { recursive: true });

  const pausing = spawn(process.execPath, [__filename, 'firstChunk']);
  pausing.stdin.write('x');
  show('pausing ends the program', Buffer.concat(await pausing.stdout.toArray()).toString());

  const chatter = spawn(process.execPath, [__filename, 'chatter']);
  chatter.stdout.destroy();
  const [errors, exit] = await Promise.all([chatter.stderr.toArray(), once(chatter, 'exit')]);
  show('closed pipe', Buffer.concat(errors).toString(), exit);

  show('isatty', [0, 1, -1, 1.5, '1', 2 ** 40, 999].map(tty.isatty));
  const { getColorDepth, hasColors } = tty.WriteStream.prototype;
  const environments = [
    {},
    { TERM: 'dumb' },
    { TERM: 'xterm' },
    { TERM: 'xterm-256color' },
    { COLORTERM: 'truecolor' },
    { TERM: 'xterm', NO_COLOR: '1' },
    { FORCE_COLOR: '2' },
    { FORCE_COLOR: '0' },
    { CI: '1', GITHUB_ACTIONS: '1' },
    { CI: '1', TERM: 'xterm' },
    { TERM_PROGRAM: 'iTerm.app', TERM_PROGRAM_VERSION: '3.1' },
  ];
  show(
    'colours',
    environments.map((env) => getColorDepth(env)),
    hasColors(256, { TERM: 'xterm' }),
    hasColors({ TERM: 'xterm' }),
  );
  for (const fd of [-1, 999]) {
    try {
      new tty.ReadStream(fd);
    } catch (error) {
      show('no terminal', error.code);
    }
  }
}

(roles[process.argv[2]] ?? main)();
