const { execFileSync, execSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const show = (label, ...values) => console.log(label, JSON.stringify(values));
const summary = ({ status, signal, output, error }) => [
  status,
  signal,
  output?.map((part) => part?.toString()),
  error?.code,
  error?.message,
];
const shell = (script, options) => spawnSync('sh', ['-c', script], options);

show(
  'streams',
  summary(
    shell('cat; echo err >&2; echo extra >&3; exit 4', { input: 'héllo', stdio: ['pipe', 'pipe', 'pipe', 'pipe'] }),
  ),
);
show('keys', Object.keys(shell('true')));
show('signal', summary(shell('kill -TERM $$')));
show('timeout', summary(spawnSync('sleep', ['600'], { timeout: 20, killSignal: 'SIGKILL' })));
show('too much', spawnSync('yes', { maxBuffer: 100 }).error.code);
const missing = spawnSync('gangway-no-such-program', ['a']);
show('missing', summary(missing), missing.pid, missing.error.syscall, missing.error.path, missing.error.spawnargs);
show('missing folder', spawnSync('true', { cwd: '/gangway/no/such/folder' }).error.code);

const big = Buffer.alloc(3 << 20, 'xyz');
show('large', spawnSync('cat', { input: big, maxBuffer: Infinity }).stdout.equals(big));

const words = ['a b', '$HOME', '; echo no', '"', '', 'é'];
show('arguments stay text', execFileSync('printf', ['[%s]', ...words], { encoding: 'utf8' }));
show('argv0', shell('echo $0', { argv0: 'other', encoding: 'utf8' }).stdout);
show('environment', execSync('echo "$A,$B,$C"', { env: { __proto__: { A: 1 }, B: undefined, C: null } }).toString());
process.env.FROM_PARENT = 'set';
show('default environment', execSync('echo $FROM_PARENT', { encoding: 'utf8' }));

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'child-')));
fs.mkdirSync(path.join(folder, 'inner'));
process.chdir(folder);
show(
  'directories',
  [{}, { cwd: 'inner' }].map((options) => execSync('pwd -P', options).toString().replace(folder, 'TEMP')),
);
const fd = fs.openSync('log', 'w');
shell('echo to a file', { stdio: ['ignore', fd, 'ignore'] });
show('descriptor', fs.readFileSync('log', 'utf8'));
show(
  'no descriptor leaks',
  shell('for fd in 3 4 5 6 7 8 9; do test -e /proc/$$/fd/$fd && echo $fd; done').stdout.toString(),
);
fs.rmSync(folder, { recursive: true });
process.chdir(__dirname);

show('inherited', execSync('echo straight through', { stdio: 'inherit' }));

let ran = false;
setImmediate(() => (ran = true));
shell('true');
show('callbacks wait', ran);

for (const action of [
  () => execSync('echo out; echo why >&2; exit 3', { stdio: 'pipe', encoding: 'utf8' }),
  () => execFileSync('gangway-no-such-program'),
  () => spawnSync(''),
  () => spawnSync('echo', ['a\0b']),
  () => spawnSync('echo', { env: { A: 'a\0b' } }),
  () => spawnSync('echo', 'text'),
  () => spawnSync('echo', { stdio: 'sideways' }),
  () => spawnSync('echo', { stdio: ['ipc'] }),
  () => spawnSync('echo', { timeout: -1 }),
  () => spawnSync('echo', { killSignal: 'SIGNOPE' }),
  () => spawnSync('echo', { input: 5 }),
]) {
  try {
    action();
  } catch (error) {
    show('thrown', error.code, error.message, error.status, error.stdout);
  }
}
