// Reads a file for --env-file.
const { readText } = internalBinding('sources');

/**
 * @param {string} path
 * @returns {[string, string][] | string} the variables, or why the file cannot be read
 */
exports.read = (path) => {
  const text = readText(path);
  if (typeof text === 'string') return Object.entries(require('node:internal/parse-env').parseEnv(text));
  const { errorMessage, errorName } = require('node:internal/system-errors');
  return errorName(text) === 'ENOENT' ? 'not found' : errorMessage(text);
};
