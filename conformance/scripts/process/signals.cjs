// What signals do to a process, with listeners, without them, and after the last one has gone.
const { execSync, spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');

const HEARD = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGUSR1',
  'SIGUSR2',
  'SIGPIPE',
  'SIGALRM',
  'SIGTERM',
  'SIGABRT',
  'SIGSEGV',
  'SIGBUS',
  'SIGILL',
  'SIGFPE',
];
const raise = (name) => process.kill(process.pid, name);

const roles = {
  unheard(name) {
    for (const harmless of ['SIGPIPE', 'SIGXFSZ', 'SIGWINCH', 'SIGURG', 'SIGCHLD']) raise(harmless);
    process.stdin.resume();
    console.log('ready for', name);
  },
  async heard(last) {
    setInterval(() => {}, 1e6);
    for (const name of HEARD) {
      const delivery = once(process, name);
      raise(name);
      console.log(...(await delivery));
    }
    // HotSpot needs its SIGSEGV handler back for this.
    const descend = () => descend() + 1;
    await (async () => descend())().catch((error) => console.log(error.name));
    console.log(`for children: "${execSync('echo $_JAVA_SR_SIGNUM').toString().trim()}"`);
    raise(last);
  },
};

async function main() {
  for (const name of ['SIGHUP', 'SIGQUIT', 'SIGUSR2', 'SIGSEGV']) {
    // What the parent ignores has no bearing.
    const script = 'ulimit -c 0; trap "" HUP QUIT USR2; exec "$@"';
    const child = spawn('sh', ['-c', script, 'sh', process.execPath, __filename, 'unheard', name]);
    await once(child.stdout, 'data');
    child.kill(name);
    console.log(name, ...(await once(child, 'close')));
  }
  const { stdout, signal } = spawnSync(process.execPath, [__filename, 'heard', 'SIGPIPE'], { encoding: 'utf8' });
  console.log(`${stdout}ended by ${signal}`);

  // The shell shares its input with the process, and shows the descriptor's flags once that has ended.
  for (const ending of ['process.exit()', 'process.kill(process.pid); setInterval(() => {}, 1e6)']) {
    const script = 'true | { "$0" -e "process.stdin; $1"; grep flags /proc/self/fdinfo/0; }';
    console.log(spawnSync('sh', ['-c', script, process.execPath, ending], { encoding: 'utf8' }).stdout.trim());
  }
}

if (process.argv[2]) roles[process.argv[2]](process.argv[3]);
else main();
