// Packages require this at start-up for isatty alone, so the streams load on first use.
const { defineLazyExports } = require('./internal/lazy.js');
const { isTerminal } = require('./internal/stdio/output.js');

/** @param {number} fd */
function isatty(fd) {
  return Number.isInteger(fd) && fd >= 0 && fd < 2 ** 31 && isTerminal(fd);
}

module.exports = { isatty };

defineLazyExports(module.exports, ['ReadStream', 'WriteStream'], () => require('./internal/tty/terminal.js'));
