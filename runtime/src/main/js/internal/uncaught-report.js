// The text that an uncaught exception leaves on stderr.
const { locate } = internalBinding('scripts');

/** @param {any} error */
exports.formatUncaught = (error) => {
  const place = locate(error);
  const excerpt = place ? `${place.file}:${place.line}\n${place.text}\n${' '.repeat(place.column)}^\n\n` : '';
  let description;
  try {
    description = require('../util.js').inspect(error);
  } catch {
    description = String(error?.stack ?? error);
  }
  return `${excerpt}${description}\n`;
};
