// What happens as an instance ends.
const { exit } = internalBinding('process');

exports.emitBeforeExit = () => {};

exports.emitExit = () => Number(process.exitCode ?? 0);

/** @param {any} error */
exports.handleUncaught = (error) => {
  console.error(error?.stack ?? error);
  exit(1);
};
