// node:repl
const { builtinNames } = require('node:internal/modules/builtins');
const { Recoverable, REPL_MODE_SLOPPY, REPL_MODE_STRICT } = require('./cli/repl/evaluator.js');
const { writer } = require('./cli/repl/output.js');
const { REPLServer } = require('./cli/repl/server.js');

module.exports = {
  /** @param {string | import('./cli/repl/server.js').Options} [options] or only the prompt */
  start: (options) => new REPLServer(options),
  writer,
  REPLServer,
  REPL_MODE_SLOPPY,
  REPL_MODE_STRICT,
  Recoverable,
  /** @param {string} code */
  isValidSyntax: (code) => require('./cli/repl/syntax.js').isValid(code),
};
Object.defineProperty(module.exports, 'builtinModules', {
  value: builtinNames.filter((name) => !name.startsWith('_') && !name.startsWith('node:')),
  writable: true,
  configurable: true,
});
