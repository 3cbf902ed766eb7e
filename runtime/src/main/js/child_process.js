// Addon loaders require this at start-up and seldom call it, so everything loads on first use.
const { defineLazyExports } = require('./internal/lazy.js');

const asynchronous = () => require('./internal/child_process/spawn.js');
const buffered = () => require('./internal/child_process/exec.js');
const synchronous = () => require('./internal/child_process/sync.js');

/** @typedef {(file: string, args?: any, options?: any, callback?: any) => any} Launcher */

/** @type {Record<string, Launcher>} */
const launchers = {
  spawn: (file, args, options) => asynchronous().spawn(file, args, options),
  fork: (modulePath, args, options) => asynchronous().fork(modulePath, args, options),
  exec: (command, options, callback) => buffered().exec(command, options, callback),
  execFile: (file, args, options, callback) => buffered().execFile(file, args, options, callback),
  spawnSync: (file, args, options) => synchronous().spawnSync(file, args, options),
  execSync: (command, options) => synchronous().execSync(command, options),
  execFileSync: (file, args, options) => synchronous().execFileSync(file, args, options),
};

for (const launch of [launchers.exec, launchers.execFile]) {
  Object.defineProperty(launch, Symbol.for('nodejs.util.promisify.custom'), {
    value: (/** @type {unknown[]} */ ...args) => buffered().promised(launch, args),
  });
}

module.exports = launchers;

defineLazyExports(module.exports, ['ChildProcess'], () => require('./internal/child_process/child.js'));
