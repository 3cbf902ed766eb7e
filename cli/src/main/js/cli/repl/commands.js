// The commands that start with a dot.
const fs = require('node:fs');
const { readSource } = require('node:internal/modules/paths');

/** @typedef {import('./server.js').REPLServer} REPLServer */
/** @typedef {{ help?: string, action: (this: REPLServer, argument: string) => void }} Command */

const MISSING_FILE = 'The "file" argument must be specified';

/** @type {(repl: REPLServer, text: string) => void} */
function answer(repl, text) {
  repl.output.write(`${text}\n`);
  repl.displayPrompt();
}

/** @type {Command['action']} */
function help() {
  const names = Object.keys(this.commands).sort();
  const width = Math.max(...names.map((name) => name.length)) + 3;
  const lines = names.map((name) => `.${name.padEnd(width)}${this.commands[name].help ?? ''}`.trimEnd());
  answer(this, `${lines.join('\n')}\n\nPress Ctrl+C to abort current expression, Ctrl+D to exit the REPL`);
}

/** @type {Command['action']} */
function clear() {
  this.clearBufferedCommand();
  if (!this.useGlobal) {
    this.output.write('Clearing context...\n');
    this.resetContext();
  }
  this.displayPrompt();
}

/** @type {Command['action']} */
function save(file) {
  if (file === '') return answer(this, MISSING_FILE);
  try {
    fs.writeFileSync(file, this.lines.join('\n'));
  } catch {
    return answer(this, `Failed to save: ${file}`);
  }
  return answer(this, `Session saved to: ${file}`);
}

/** @type {Command['action']} */
function load(file) {
  if (file === '') return answer(this, MISSING_FILE);
  let source;
  try {
    if (!fs.statSync(file).isFile()) return answer(this, `Failed to load: ${file} is not a valid file`);
    source = readSource(file);
  } catch {
    return answer(this, `Failed to load: ${file}`);
  }
  this._evaluate(source.startsWith('#!') ? `//${source}` : source);
  // Node prompts a second time here, which shows only without a terminal.
  if (!this.commands.editor) this.displayPrompt();
}

/** @type {(repl: REPLServer, canEdit: boolean) => void} */
exports.defineStandardCommands = (repl, canEdit) => {
  repl.defineCommand('break', {
    help: 'Sometimes you get stuck, this gets you out',
    action() {
      this.clearBufferedCommand();
      this.displayPrompt();
    },
  });
  repl.defineCommand('clear', {
    help: repl.useGlobal ? 'Alias for .break' : 'Break, and also clear the local context',
    action: clear,
  });
  repl.defineCommand('exit', { help: 'Exit the REPL', action: () => repl._quit() });
  repl.defineCommand('help', { help: 'Print this help message', action: help });
  repl.defineCommand('save', { help: 'Save all evaluated commands in this REPL session to a file', action: save });
  repl.defineCommand('load', { help: 'Load JS from a file into the REPL session', action: load });
  if (!canEdit) return;
  repl.defineCommand('editor', {
    help: 'Enter editor mode',
    action() {
      this.editorMode = true;
      answer(this, '// Entering editor mode (Ctrl+D to finish, Ctrl+C to cancel)');
    },
  });
};
