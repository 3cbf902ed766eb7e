// Refuses changes to the whole process from an instance that only lives in it.
const { codedError } = require('../errors.js');

const { isWorker, ownsProcess } = internalBinding('process');

/** @param {string} operation such as "process.chdir()" */
function refuseInWorker(operation) {
  if (isWorker)
    throw codedError(TypeError, 'ERR_WORKER_UNSUPPORTED_OPERATION', `${operation} is not supported in workers`);
}

/** @param {string} operation */
function requireOwnership(operation) {
  refuseInWorker(operation);
  if (ownsProcess) return;
  const message = `${operation} is not supported in an embedded runtime, because it would change the whole Java process`;
  throw codedError(Error, 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM', message);
}

module.exports = { refuseInWorker, requireOwnership };
