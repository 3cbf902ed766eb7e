// The first script of every instance.
const binding = internalBinding('process');

/** @type {(fd: number) => (...values: unknown[]) => void} */
const printer = (fd) => (...values) => binding.write(fd, `${values.map(String).join(' ')}\n`);

Object.assign(globalThis, {
  global: globalThis,
  console: { log: printer(1), error: printer(2) },
  process: {
    argv: ['gangway', ...binding.arguments],
    env: binding.environment(),
    platform: 'linux',
    cwd: binding.cwd,
    exit: binding.exit,
    nextTick: require('./process/ticks.js').nextTick,
  },
});
