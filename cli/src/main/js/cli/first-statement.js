// For --inspect-brk. Compiling and linking also run statements of the program's source, which are no place to pause.
const realms = internalBinding('realms');
const records = internalBinding('records');
const scripts = internalBinding('scripts');

/** @param {() => void} action runs once, when the first script or module is ready to run */
exports.beforeFirstStatement = (action) => {
  let hasRun = false;
  function runOnce() {
    if (!hasRun) action();
    hasRun = true;
  }
  for (const [binding, name] of [
    [realms, 'runScript'],
    [records, 'evaluate'],
  ]) {
    const run = binding[name];
    binding[name] = (/** @type {unknown[]} */ ...args) => {
      runOnce();
      return run(...args);
    };
  }
  const { compileFunction } = scripts;
  scripts.compileFunction = (/** @type {unknown[]} */ ...args) => {
    const compiled = compileFunction(...args);
    runOnce();
    return compiled;
  };
};
