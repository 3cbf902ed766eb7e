// The command's REPL on a terminal. JLine edits the input on a thread of its own, so the loop keeps running.
const { PassThrough } = require('node:stream');
const { defineStandardCommands } = require('./commands.js');
const { needsMoreLines } = require('./evaluator.js');
const { CONTINUATION_PROMPT, REPLServer, interruption, parseCommand } = require('./server.js');

/** @type {(text: string) => [code: string, lastLine: string]} */
const splitLastLine = (text) => [
  text.slice(0, Math.max(0, text.lastIndexOf('\n'))),
  text.slice(text.lastIndexOf('\n') + 1),
];

class TerminalRepl extends REPLServer {
  /** @type {EditorBinding} */
  #editor;
  /** Set while one input is handled in several steps. */
  #holdsPrompt = false;

  /** @param {import('./server.js').Options} options */
  constructor(options) {
    super({ ...options, input: new PassThrough(), terminal: false, useColors: process.stdout.hasColors() });
    defineStandardCommands(this, true);
  }

  /** @param {EditorBinding} editor */
  attach(editor) {
    this.#editor = editor;
    this._evaluator.guard = (run) => {
      let result;
      if (!editor.runUntilInterrupted(() => void (result = run()))) throw interruption();
      return result;
    };
    editor.open(this.#listener(), this.history.toReversed(), this.historySize);
    this.on('close', editor.close);
    this.displayPrompt();
  }

  prompt() {
    if (!(#editor in this) || !this.#editor || this.#holdsPrompt) return;
    if (!process.listeners('SIGTERM').includes(this.#terminate)) process.on('SIGTERM', this.#terminate);
    this.#editor.read(this.getPrompt(), this.editorMode ? '' : CONTINUATION_PROMPT, this.editorMode);
  }

  /** Gives the terminal back before dying. It listens only at the prompt, so that a busy script can still be killed. */
  #terminate = () => {
    if (process.listenerCount('SIGTERM') > 1) return;
    this.#editor.close();
    process.off('SIGTERM', this.#terminate).kill(process.pid, 'SIGTERM');
  };

  /** JLine has already left the line. */
  clearLine() {
    this.line = '';
  }

  /** @param {string} text */
  #endsWithCommand(text) {
    return (parseCommand(splitLastLine(text)[1])?.[0] ?? '') in this.commands;
  }

  /** @param {string} text one line or many */
  #accept(text) {
    process.off('SIGTERM', this.#terminate);
    this.line = text;
    this._addHistory();
    this.line = '';
    const [code, lastLine] = splitLastLine(text);
    if (this.editorMode) return this._finishEditing(text);
    if (code === '' || !this.#endsWithCommand(text)) return this._onLine(text);
    this.#holdsPrompt = true;
    this._onLine(code);
    this.#holdsPrompt = false;
    return this._onLine(lastLine);
  }

  #listener() {
    return {
      /** @param {string} text */
      needsMoreLines: (text) =>
        this.getPrompt() !== CONTINUATION_PROMPT && !this.#endsWithCommand(text) && needsMoreLines(text),
      /** @type {(text: string) => import('./completion.js').Completion} given what is before the cursor */
      complete: (text) => {
        let found;
        this.complete(text, (_, completion) => void (found = completion));
        return found ?? [[], ''];
      },
      /** @param {string} text */
      onInput: (text) => this.#accept(text),
      /** @param {string} text what was typed so far */
      onCancel: (text) => {
        this.line = text;
        this.emit('SIGINT');
      },
      onSignal: () => this._abandonAwait(),
      onEnd: () => (this.editorMode ? this._finishEditing('') : this.close()),
    };
  }
}

module.exports = { TerminalRepl };
