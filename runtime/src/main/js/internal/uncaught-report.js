// The text that an uncaught exception leaves on stderr.
const { excerptOf } = require('./source-excerpt.js');

/** @param {any} value */
function describe(value) {
  if (typeof value === 'string') return value;
  try {
    return require('../util.js').inspect(value, { customInspect: false, depth: 5 });
  } catch {
    // A getter or a proxy threw, or the stack is exhausted. The report must still appear.
    try {
      return String(value?.stack ?? value);
    } catch {
      return '[a thrown value that cannot be shown]';
    }
  }
}

/** @param {unknown} error */
exports.formatUncaught = (error) => {
  const excerpt = excerptOf(error);
  const gap = excerpt && Object(error) === error ? '\n' : '';
  return `${excerpt}${gap}${describe(error)}\n`;
};
