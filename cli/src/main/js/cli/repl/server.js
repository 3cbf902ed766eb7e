// A REPL on a pair of streams: it gathers lines into input, runs commands, and prints what the evaluator returns.
const readline = require('node:readline');
const { inspect } = require('node:util');
const { codedError } = require('node:internal/errors');
const { validateFunction } = require('node:internal/validators');
const { defineStandardCommands } = require('./commands.js');
const { complete, trustGetters } = require('./completion.js');
const { createContext } = require('./context.js');
const { Evaluator, FalsyThrow, REPL_MODE_SLOPPY, REPL_MODE_STRICT, Recoverable } = require('./evaluator.js');
const { describeUncaught, writer } = require('./output.js');
const { listenersTakeErrors, runOwnedBy, startRouting } = require('./uncaught.js');

/** @typedef {Omit<import('node:repl').ReplOptions, 'replMode'> & { replMode?: symbol, socket?: import('node:stream').Duplex, historySize?: number }} Options */
/** @typedef {import('./commands.js').Command} Command */
/** @typedef {import('./evaluator.js').Callback} Callback */
/** @typedef {import('./completion.js').Completion} Completion */

const CONTINUATION_PROMPT = '| ';

/** @type {new (options: object) => import('node:events') & Record<string, any>} open, as readline's members are */
const Interface = /** @type {any} */ (readline.Interface);

/** @type {(line: string) => [name: string, argument: string] | undefined} */
function parseCommand(line) {
  const match = /^\.([^\s.\d]\S*)\s*(.*)$/.exec(line.trim());
  return match ? [match[1], match[2]] : undefined;
}

/** @type {(options: Options) => boolean} */
function wantsColors({ useColors, terminal, output }) {
  const stream = /** @type {import('node:tty').WriteStream} */ (output);
  return useColors ?? Boolean((terminal ?? stream.isTTY) && stream.isTTY && (stream.hasColors?.() ?? true));
}

class REPLServer extends Interface {
  /** @type {Record<string, Command>} */
  commands = Object.create(null);
  /** @type {string[]} what .save writes */
  lines = [];
  editorMode = false;
  underscoreAssigned = false;
  underscoreErrAssigned = false;
  /** @type {unknown} */
  last;
  /** @type {unknown} */
  lastError;
  _evaluator = new Evaluator();

  /** The lines of an input that is not complete yet. */
  #buffered = '';
  /** @type {string[]} lines that came while an input was awaited */
  #waiting = [];
  #draining = false;
  #inputCount = 0;
  #wasInterrupted = false;
  #hasExited = false;
  #mainPrompt;
  #stopRouting = startRouting();

  /** @param {string | Options} [given] */
  constructor(given = {}) {
    const options = typeof given === 'string' ? { prompt: given } : { ...given };
    options.input ??= options.socket ?? process.stdin;
    options.output ??= options.socket ?? process.stdout;
    if (options.breakEvalOnSigint && options.eval) {
      throw codedError(
        TypeError,
        'ERR_INVALID_REPL_EVAL_CONFIG',
        'Cannot specify both "breakEvalOnSigint" and "eval" for REPL',
      );
    }
    const { input, output, terminal, prompt = '> ', historySize } = options;
    /** @type {(line: string, callback: (error: null, completion: Completion) => void) => void} */
    const completer = (line, callback) =>
      callback(null, complete(line, this.context, this._evaluator.words, Object.keys(this.commands)));
    super({ input, output, terminal, prompt, historySize, completer: options.completer ?? completer });

    this.#mainPrompt = prompt;
    this.inputStream = input;
    this.outputStream = output;
    this.useColors = wantsColors(options);
    this.useGlobal = Boolean(options.useGlobal);
    this.ignoreUndefined = Boolean(options.ignoreUndefined);
    /** @type {symbol} */
    this.replMode = options.replMode ?? REPL_MODE_SLOPPY;
    /** @type {(value: unknown) => string} */
    this.writer =
      options.writer ?? (this.useColors ? (value) => inspect(value, { ...writer.options, colors: true }) : writer);
    Reflect.set(this.writer, 'options', Reflect.get(this.writer, 'options') ?? writer.options);
    /** @type {(code: string, context: object, file: string, callback: Callback) => void} */
    this.eval =
      options.eval ??
      ((code, context, file, callback) =>
        this._evaluator.evaluate(code, context, file, this.replMode === REPL_MODE_STRICT, callback));

    defineStandardCommands(this, this.terminal);
    this.resetContext();
    this.on('line', (/** @type {string} */ line) => this.#receive(line));
    this.on('SIGINT', () => this.#interrupt());
    this.on('close', () => this.#exitIfIdle());
    this.displayPrompt();
  }

  createContext() {
    const known = new Set(this.useGlobal ? Object.getOwnPropertyNames(globalThis) : []);
    const context = createContext(this.useGlobal, this.output);
    this.#defineLast(context, '_', 'last', 'underscoreAssigned');
    this.#defineLast(context, '_error', 'lastError', 'underscoreErrAssigned');
    // The getters copied from the main scope may be the program's own.
    const added = Object.getOwnPropertyNames(context).filter(
      (name) => !known.has(name) && (this.useGlobal || !Object.hasOwn(globalThis, name)),
    );
    trustGetters(context, added);
    return context;
  }

  /** @type {(context: object, name: string, field: 'last' | 'lastError', flag: 'underscoreAssigned' | 'underscoreErrAssigned') => void} */
  #defineLast(context, name, field, flag) {
    Object.defineProperty(context, name, {
      configurable: true,
      get: () => this[field],
      set: (value) => {
        this[field] = value;
        if (!this[flag]) this.output.write(`Expression assignment to ${name} now disabled.\n`);
        this[flag] = true;
      },
    });
  }

  resetContext() {
    this.context = this.createContext();
    this.underscoreAssigned = this.underscoreErrAssigned = false;
    this.lines = [];
    this.emit('reset', this.context);
  }

  /** @type {(name: string, command: Command | Command['action']) => void} */
  defineCommand(name, command) {
    const definition = typeof command === 'function' ? { action: command } : command;
    validateFunction(definition?.action, 'cmd.action');
    this.commands[name] = definition;
  }

  /** @param {string} prompt */
  setPrompt(prompt) {
    this.#mainPrompt = prompt;
    super.setPrompt(prompt);
  }

  /** @param {boolean} [preserveCursor] */
  displayPrompt(preserveCursor) {
    if (this.#hasExited) return;
    super.setPrompt(this.editorMode ? '' : this.#buffered === '' ? this.#mainPrompt : CONTINUATION_PROMPT);
    if (this.closed) this.output.write(this.getPrompt());
    else this.prompt(preserveCursor);
  }

  clearBufferedCommand() {
    this.#buffered = '';
  }

  /** @type {(line: string, callback: (error: unknown, completion: Completion) => void) => void} */
  complete(line, callback) {
    const result = this.completer(line, callback);
    if (this.completer.length < 2) callback(null, result);
  }

  /** @type {(options?: string | { filePath?: string, size?: number, removeHistoryDuplicates?: boolean, onHistoryFileLoaded?: Callback }, callback?: Callback) => void} */
  setupHistory(options = {}, callback = undefined) {
    const {
      filePath,
      size,
      removeHistoryDuplicates,
      onHistoryFileLoaded = callback,
    } = typeof options === 'string' ? { filePath: options } : options;
    this.historySize = size ?? this.historySize;
    this.removeHistoryDuplicates = removeHistoryDuplicates ?? this.removeHistoryDuplicates;
    require('./history.js').keepHistory(this, filePath);
    if (onHistoryFileLoaded) process.nextTick(onHistoryFileLoaded, null, this);
  }

  /** @type {(text?: string, key?: import('node:readline').Key) => void} */
  _ttyWrite(text, key) {
    if (!(this.editorMode && key?.ctrl && key.name === 'd')) return super._ttyWrite(text, key);
    const { line } = this;
    this.clearLine();
    return this._finishEditing(line);
  }

  /** @param {string} rest what follows the lines that were entered */
  _finishEditing(rest) {
    this.editorMode = false;
    this._evaluate(rest);
  }

  /** @param {string} line */
  #receive(line) {
    this.#wasInterrupted = false;
    if (this.#hasExited) return;
    if (this._evaluator.abandon) {
      this.#waiting.push(line);
      return;
    }
    const [name, argument] = parseCommand(line) ?? [];
    if (this.editorMode) {
      this.#buffered += `${line}\n`;
    } else if (name !== undefined && name in this.commands) {
      this.#catching(() => this.commands[name].action.call(this, argument));
    } else if (name !== undefined && this.#buffered === '') {
      this.output.write('Invalid REPL keyword\n');
      this.displayPrompt();
    } else {
      this._evaluate(line);
    }
  }

  /** @param {() => void} work */
  #catching(work) {
    try {
      runOwnedBy((error) => this._reportUncaught(error), work);
    } catch (error) {
      this.clearBufferedCommand();
      this._reportUncaught(error);
    }
  }

  /** @param {string} text follows the buffered lines */
  _evaluate(text) {
    const code = `${this.#buffered}${text}\n`;
    this.#catching(() =>
      this.eval(code, this.context, `REPL${++this.#inputCount}`, (...outcome) => this.#finish(code, outcome)),
    );
  }

  /** @type {(code: string, outcome: Parameters<Callback>) => void} */
  #finish(code, outcome) {
    const [error, result] = outcome;
    this.#buffered = error instanceof Recoverable ? code : '';
    if (!error) {
      this.lines.push(code.slice(0, -1));
      if (outcome.length > 1 && !(this.ignoreUndefined && result === undefined)) this.#printResult(result);
      this.displayPrompt();
    } else if (error instanceof Recoverable) {
      this.displayPrompt();
    } else if (code.startsWith('npm ')) {
      this.output.write(
        'npm should be run outside of the Node.js REPL, in your normal shell.\n(Press Ctrl+D to exit.)\n',
      );
      this.displayPrompt();
    } else {
      this._reportUncaught(error instanceof FalsyThrow ? error.value : error, false);
    }
    if (!this.#draining) this.#drain();
  }

  #drain() {
    this.#draining = true;
    while (this.#waiting.length > 0 && !this._evaluator.abandon) this.#receive(this.#waiting.shift());
    this.#draining = false;
    if (this.closed) this.#exitIfIdle();
  }

  /** @param {unknown} result */
  #printResult(result) {
    if (!this.underscoreAssigned) this.last = result;
    try {
      this.output.write(`${this.writer(result)}\n`);
    } catch (error) {
      this.#printError(error);
    }
  }

  /** @param {unknown} error */
  #printError(error) {
    if (!this.underscoreErrAssigned) this.lastError = error;
    let text;
    try {
      text = describeUncaught(error, (value) => this.writer(value));
    } catch {
      text = 'Uncaught [a value that cannot be shown]\n';
    }
    this.output.write(text);
  }

  /** @type {(error: unknown, preserveCursor?: boolean) => void} */
  _reportUncaught(error, preserveCursor = true) {
    if (!listenersTakeErrors()) {
      this.#printError(error);
      this.displayPrompt(preserveCursor);
      return;
    }
    if (!this.underscoreErrAssigned) this.lastError = error;
    process.nextTick(() => {
      try {
        // An earlier error may have used up a listener that was added with once().
        if (!process.emit('uncaughtException', /** @type {Error} */ (error))) this.#printError(error);
      } catch (listenerError) {
        this.#printError(listenerError);
      }
      this.displayPrompt(preserveCursor);
    });
  }

  /** @returns {boolean} whether an input was awaited */
  _abandonAwait() {
    const { abandon } = this._evaluator;
    this.#waiting = [];
    abandon?.(interruption());
    return abandon !== undefined;
  }

  #interrupt() {
    if (this._abandonAwait()) return;
    const hadInput = this.line !== '' || this.#buffered !== '' || this.editorMode;
    this.clearLine();
    this.clearBufferedCommand();
    this.editorMode = false;
    if (!hadInput && this.#wasInterrupted) return this._quit();
    if (!hadInput) this.output.write('(To exit, press Ctrl+C again or Ctrl+D or type .exit)\n');
    this.#wasInterrupted = !hadInput;
    this.displayPrompt();
  }

  _quit() {
    this.#waiting = [];
    this.close();
  }

  /** Piped input may end while lines still wait their turn. */
  #exitIfIdle() {
    if (this.#hasExited || (this._evaluator.abandon && !this.terminal)) return;
    this.#hasExited = true;
    this.#stopRouting();
    this.emit('exit');
  }
}

function interruption() {
  const error = codedError(Error, 'ERR_SCRIPT_EXECUTION_INTERRUPTED', 'Script execution was interrupted by `SIGINT`');
  return Object.assign(error, { stack: String(error) });
}

module.exports = { CONTINUATION_PROMPT, REPLServer, interruption, parseCommand };
