// The process object: its environment, directory, clocks, report, warnings and globals.
const EventEmitter = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { inspect } = require('node:util');

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

console.log(
  process instanceof EventEmitter,
  String(process),
  require('node:process') === process,
  process.constructor.name,
);
console.log(
  process.version === `v${process.versions.node}`,
  parseInt(process.versions.node),
  process.versions.napi,
  process.release.name,
);
console.log(
  process.argv[0] === process.execPath,
  process.argv[1] === __filename,
  process.config.variables.target_arch === process.arch,
);
for (const name of [
  'setTimeout',
  'structuredClone',
  'atob',
  'performance',
  'global',
  'Buffer',
  'URL',
  'process',
  'console',
  'MessagePort',
]) {
  const { enumerable, configurable } = Object.getOwnPropertyDescriptor(globalThis, name);
  console.log(name, enumerable, configurable);
}
globalThis.TextDecoder = 'replaced before its first use';
console.log(globalThis.TextDecoder, String(globalThis), navigator.userAgent);

const { env } = process;
Object.assign(env, { GW_NUMBER: 1, GW_UNDEFINED: undefined, GW_TEXT: 'é=😀\0cut', '': 'nameless', 'GW_A=B': 'c' });
console.log(
  Object.entries(env).filter(([name]) => name.startsWith('GW_')),
  env[''],
  'GW_NUMBER' in env,
  typeof env.hasOwnProperty,
);
console.log(
  delete env.GW_NUMBER,
  env.GW_NUMBER,
  inspect(env).includes("GW_TEXT: 'é=😀'"),
  JSON.parse(JSON.stringify(env)).GW_TEXT,
);
const heir = Object.create(env);
heir.GW_HEIR = 1;
console.log(heir.GW_HEIR, env.GW_HEIR, heir.GW_TEXT);
attempt(() => Object.defineProperty(env, 'GW_GETTER', { get: () => 1 }));
attempt(() => Object.defineProperty(env, 'GW_FIXED', { value: 1 }));
for (const zone of ['Asia/Tokyo', 'America/New_York', 'UTC']) {
  env.TZ = zone;
  console.log(zone, new Date(0).getTimezoneOffset(), new Date(0).getHours());
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'procéss ')));
fs.mkdirSync(`${folder}/real`);
fs.symlinkSync('real', `${folder}/link`);
fs.writeFileSync(`${folder}/real/.env`, 'GW_LOADED="from a file"\r\nGW_TEXT=ignored\r\n');
process.chdir(folder);
process.chdir('link');
console.log(path.relative(folder, process.cwd()), fs.readlinkSync('/proc/self/cwd') === process.cwd());
for (const target of ['missing', '.env', '', 5]) {
  try {
    process.chdir(target);
  } catch (error) {
    console.log(error.code, error.message.replace(folder, ''));
  }
}
process.loadEnvFile();
console.log(env.GW_LOADED, env.GW_TEXT);
attempt(() => process.loadEnvFile('missing.env'));
process.chdir(__dirname);
fs.rmSync(folder, { recursive: true });

const mask = process.umask('027');
console.log(process.umask().toString(8), process.umask(mask).toString(8));
attempt(() => process.umask('9'));
console.log(process.getuid() === os.userInfo().uid, process.getgroups().includes(process.getegid()), process.ppid > 0);
attempt(() => process.setuid('no-such-user-anywhere'));
attempt(() => process.setgid({}));
attempt(() => process.kill(process.pid, 0));
attempt(() => process.kill(process.pid, 'SIGNOPE'));
attempt(() => process.kill('x'));
for (const code of ['7', 1.5, 'seven', {}, null]) attempt(() => [(process.exitCode = code), process.exitCode]);

const before = process.hrtime.bigint();
const [seconds, nanos] = process.hrtime();
const between = BigInt(seconds) * 1_000_000_000n + BigInt(nanos);
console.log(
  before <= between && between <= process.hrtime.bigint(),
  process.hrtime([seconds - 1, 999_999_999])[1] >= 0,
  process.uptime() > 0,
);
attempt(() => process.hrtime([1]));
console.log(
  Object.keys(process.memoryUsage()),
  process.memoryUsage.rss() > 1e6,
  Object.keys(process.resourceUsage()).join(),
);
console.log(process.cpuUsage().user > 0, process.cpuUsage(process.cpuUsage()).user >= 0);
attempt(() => process.cpuUsage({ user: -1, system: 0 }));

process.report.excludeNetwork = true;
const { header, sharedObjects } = process.report.getReport();
console.log(
  /^2\.\d+$/.test(header.glibcVersionRuntime),
  sharedObjects.some((file) => file.includes('/libc.so')),
  header.processId === process.pid,
);
console.log(
  process.getBuiltinModule('node:fs') === fs,
  process.getBuiltinModule('nope'),
  process.binding('constants').os.signals.SIGINT,
);
attempt(() => process.binding('tasks'));
attempt(() => process._linkedBinding('nope'));

process.removeAllListeners('warning');
process.on('warning', ({ name, message, code, detail }) => console.log(name, message, code, detail));
process.emitWarning('plain');
process.emitWarning('typed', 'CustomWarning', 'CODE1');
process.emitWarning('detailed', { code: 'CODE2', detail: 'more' });
process.emitWarning(new RangeError('an error'));
process.noDeprecation = true;
process.emitWarning('unheard', 'DeprecationWarning');
attempt(() => process.emitWarning(1));
attempt(() => process.emitWarning('text', 1));

process.setUncaughtExceptionCaptureCallback((error) => console.log('captured', error));
attempt(() => process.setUncaughtExceptionCaptureCallback(() => {}));
process.on('uncaughtExceptionMonitor', (error, origin) => console.log('monitor', error, origin));
process.on('uncaughtException', () => console.log('not reached'));

const alive = setInterval(() => {}, 1e6);
process.once('SIGHUP', (...args) => {
  console.log(args);
  process.on('SIGUSR2', (name) => {
    console.log(name, process.getActiveResourcesInfo().includes('Timeout'));
    clearInterval(alive);
  });
  process.kill(process.pid, 'SIGUSR2');
});
process.kill(process.pid, 'SIGHUP');
throw 'from the main script';
