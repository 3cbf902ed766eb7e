// The REPL that the command starts.
const { evalMain, preload } = require('node:internal/modules/entry');
const { hasOption, optionValue } = require('node:internal/options');
const { trustGetters } = require('./completion.js');
const { REPL_MODE_SLOPPY, REPL_MODE_STRICT } = require('./evaluator.js');
const { REPLServer } = require('./server.js');
const { routeAllTo } = require('./uncaught.js');

const HISTORY_SIZE = 1000;

/** @param {EditorBinding} [editor] */
function open(editor) {
  const { NODE_REPL_HISTORY, NODE_REPL_HISTORY_SIZE, NODE_REPL_MODE } = process.env;
  const options = {
    useGlobal: true,
    terminal: false,
    replMode: NODE_REPL_MODE?.trim().toLowerCase() === 'strict' ? REPL_MODE_STRICT : REPL_MODE_SLOPPY,
    historySize: Number(NODE_REPL_HISTORY_SIZE) >= 1 ? Number(NODE_REPL_HISTORY_SIZE) : HISTORY_SIZE,
  };
  if (!editor) return new REPLServer(options);
  const repl = new (require('./terminal.js').TerminalRepl)(options);
  repl.setupHistory({ filePath: NODE_REPL_HISTORY });
  repl.attach(editor);
  return repl;
}

/** @param {EditorBinding} [editor] absent without a terminal */
exports.startRepl = (editor) => {
  trustGetters(globalThis);
  trustGetters(process);
  const start = () => {
    // A program that drives the REPL through pipes expects Node's very words.
    const name = editor
      ? `Gangway v${process.versions.gangway} (Node.js ${process.version})`
      : `Node.js ${process.version}`;
    process.stdout.write(`Welcome to ${name}.\nType ".help" for more information.\n`);
    const repl = open(editor);
    Object.assign(require('../../repl.js'), { repl });
    routeAllTo((error) => repl._reportUncaught(error));
    repl.on('exit', () => process.exit());
    if (hasOption('--eval')) evalMain(optionValue('--eval'), { print: hasOption('--print') });
  };
  preload();
  if (hasOption('--import')) require('node:internal/modules/esm-main').runAfterImports('<repl>', start);
  else start();
};
