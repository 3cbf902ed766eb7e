// fs.openAsBlob.
const { runSync } = require('./plan.js');
const { toPath } = require('./arguments.js');
const { runPromise } = require('./async.js');
const { readFile } = require('./reading.js');
const { stat } = require('./stats.js');
const { validateObject, validateString } = require('../validators.js');

/** @type {(path: unknown, options?: { type?: string }) => Promise<import('node:buffer').Blob>} holds a copy of the file */
exports.openAsBlob = (path, options = {}) => {
  validateObject(options, 'options');
  const type = options.type || '';
  validateString(type, 'options.type');
  const file = toPath(path);
  // Node throws for a missing file; it does not reject.
  runSync(stat(file));
  return runPromise(readFile(file)).then((bytes) => new (require('node:buffer').Blob)([bytes], { type }));
};
