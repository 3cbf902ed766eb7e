// The process object. What few scripts use loads on first use, from internal/process.
const EventEmitter = require('./events.js');
const { defineLazy, defineLazyExports } = require('./internal/lazy.js');
const lifecycle = require('./internal/process/lifecycle.js');
const { nextTick, runTicks } = require('./internal/process/ticks.js');

const binding = internalBinding('process');

const NODE_VERSION = '24.24.0';

const Process = function process() {};
Object.setPrototypeOf(Process.prototype, EventEmitter.prototype);

/** @type {any} */
const process = Reflect.construct(EventEmitter, [], Process);
module.exports = process;

/** @type {(name: PropertyKey, value: unknown) => void} */
const defineConstant = (name, value) => {
  Object.defineProperty(process, name, { value, enumerable: true, configurable: true });
};

Object.defineProperty(process, Symbol.toStringTag, { value: 'process', writable: true });
defineConstant('version', `v${NODE_VERSION}`);
defineConstant('versions', {
  node: NODE_VERSION,
  gangway: binding.gangwayVersion,
  java: binding.javaVersion,
  // No Node release has this ABI number, so loaders choose their Node-API builds.
  modules: '0',
  napi: '10',
  uv: binding.uvVersion,
  // Packages parse this to learn the language level, which is that of Node 24's V8.
  v8: '13.6.233.17-graaljs.25',
});
defineConstant('arch', binding.arch);
defineConstant('platform', 'linux');
defineConstant('release', { name: 'node', lts: 'Krypton' });
defineConstant('pid', binding.pid);
defineConstant('argv0', binding.execPath);

Object.assign(process, {
  argv: [binding.execPath, ...binding.arguments],
  execArgv: binding.execArgv,
  execPath: binding.execPath,
  env: require('./internal/process/env.js').env,
  cwd: binding.cwd,
  sourceMapsEnabled: false,
  nextTick,
  _tickCallback: runTicks,
  /** @type {(...args: unknown[]) => void} */
  emitWarning: (...args) => require('./internal/process/warnings.js').emitWarning(...args),
  /** @type {(...args: unknown[]) => void} */
  dlopen: (...args) => internalBinding('addons').dlopen(...args),
});
lifecycle.install(process);

for (const [name, getter] of [
  ['stdout', 'getStdout'],
  ['stdin', 'getStdin'],
  ['stderr', 'getStderr'],
]) {
  /** @type {() => Record<string, any>} */
  const stdio = () => require('./internal/stdio/output.js');
  Object.defineProperty(process, name, { get: () => stdio()[getter](), enumerable: true, configurable: true });
}

/** @type {() => typeof import('./internal/process/control.js')} */
const control = () => require('./internal/process/control.js');

Object.defineProperties(process, {
  title: {
    get: () => control().getTitle(),
    set(title) {
      control().setTitle(title);
    },
    enumerable: true,
    configurable: true,
  },
  ppid: { get: () => control().parentId(), enumerable: true, configurable: true },
});
defineLazyExports(
  process,
  ['abort', 'chdir', 'kill', '_kill', 'umask', 'execve', 'openStdin', '_rawDebug', 'ref', 'unref'],
  control,
);
defineLazyExports(
  process,
  [
    'getuid',
    'geteuid',
    'getgid',
    'getegid',
    'getgroups',
    'setuid',
    'seteuid',
    'setgid',
    'setegid',
    'setgroups',
    'initgroups',
  ],
  () => require('./internal/process/credentials.js'),
);
defineLazyExports(process, ['hrtime', 'uptime'], () => require('./internal/process/clock.js'));
defineLazyExports(
  process,
  [
    'cpuUsage',
    'threadCpuUsage',
    'resourceUsage',
    'memoryUsage',
    'constrainedMemory',
    'availableMemory',
    'getActiveResourcesInfo',
  ],
  () => require('./internal/process/usage.js'),
);
defineLazyExports(process, ['config', 'features', 'allowedNodeEnvironmentFlags'], () =>
  require('./internal/process/build.js'),
);
defineLazyExports(
  process,
  ['binding', '_linkedBinding', 'getBuiltinModule', 'loadEnvFile', 'setSourceMapsEnabled'],
  () => require('./internal/process/loading.js'),
);
defineLazy(process, 'report', () => require('./internal/process/report.js').report);

for (const [option, name] of [
  ['--no-deprecation', 'noDeprecation'],
  ['--throw-deprecation', 'throwDeprecation'],
  ['--trace-deprecation', 'traceDeprecation'],
  ['--trace-warnings', 'traceProcessWarnings'],
  ['--no-warnings', 'noProcessWarnings'],
]) {
  if (binding.flag(option)) process[name] = true;
}
if (!process.noProcessWarnings && binding.getEnv('NODE_NO_WARNINGS') !== '1') {
  process.on('warning', (/** @type {unknown} */ warning) =>
    require('./internal/process/warnings.js').printWarning(warning),
  );
}

if (binding.ownsProcess) {
  /** @type {(name: unknown) => boolean} */
  const mayBeSignal = (name) => typeof name === 'string' && name.startsWith('SIG');
  process.on(
    'newListener',
    (/** @type {string} */ name) => mayBeSignal(name) && require('./internal/process/signals.js').watch(name),
  );
  process.on(
    'removeListener',
    (/** @type {string} */ name) => mayBeSignal(name) && require('./internal/process/signals.js').unwatch(name),
  );
  if (binding.flag('--title')) process.title = binding.flag('--title').at(-1);
}
