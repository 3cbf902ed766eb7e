// process.exit() ends the process without the instance's shutdown steps.
const binding = internalBinding('process');

/** @param {() => void} action runs after the exit listeners */
exports.beforeImmediateExit = (action) => {
  const { exit } = binding;
  binding.exit = (code) => {
    action();
    return exit(code);
  };
  Object.assign(process, { reallyExit: binding.exit });
};
