// Reads a file for --env-file.
const { readText } = internalBinding('modules/sources');

/**
 * @param {string} path
 * @returns {{ variables: [string, string][], flaw?: string } | string} or why the file cannot be read
 */
exports.read = (path) => {
  const { flawOfEnvFile, parseEnv } = require('node:internal/parse-env');
  let encodingFlaw;
  const text = readText(path, (/** @type {string} */ found) => (encodingFlaw = found));
  if (typeof text === 'string')
    return { variables: Object.entries(parseEnv(text)), flaw: flawOfEnvFile(text, encodingFlaw) };
  const { errorMessage, errorName } = require('node:internal/system-errors');
  return errorName(text) === 'ENOENT' ? 'not found' : errorMessage(text);
};
