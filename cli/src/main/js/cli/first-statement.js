// For --inspect-brk. Compiling and linking also run statements of the program's source, which are no place to pause.
const realms = internalBinding('vm');
const records = internalBinding('modules/records');
const scripts = internalBinding('modules/scripts');

/** @param {() => void} action runs once, when the first script or module is ready to run */
exports.beforeFirstStatement = (action) => {
  let hasRun = false;
  function runOnce() {
    if (!hasRun) action();
    hasRun = true;
  }
  const { runScript } = realms;
  realms.runScript = (...args) => {
    runOnce();
    return runScript(...args);
  };
  const { evaluate } = records;
  records.evaluate = (record) => {
    runOnce();
    return evaluate(record);
  };
  const { compileFunction } = scripts;
  scripts.compileFunction = (...args) => {
    const compiled = compileFunction(...args);
    runOnce();
    return compiled;
  };
};
