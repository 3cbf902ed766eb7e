// What the callback and the promise interfaces of readline share: reading lines and asking questions.
const { StringDecoder } = require('node:string_decoder');
const EventEmitter = require('../../events.js');
const { AbortError, codedError, invalidArgValue } = require('../errors.js');
const {
  validateAbortSignal,
  validateArray,
  validateNumber,
  validateString,
  validateUint32,
} = require('../validators.js');
const { editorMethods } = require('./editor.js');

/** @typedef {Record<string | symbol, any>} Reader open, since prompt libraries read and replace its members */

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
const MIN_CRLF_DELAY = 100;
const LINES_BEFORE_PAUSING = 1024;

const questionKey = Symbol('question');
const iteratorKey = Symbol('iterator');

/** @type {(reader: Reader) => void} */
function requireOpen(reader) {
  if (reader.closed) throw codedError(Error, 'ERR_USE_AFTER_CLOSE', 'readline was closed');
}

/** @type {(args: any[]) => Record<string, any>} */
function readOptions([first, output, completer, terminal]) {
  const options = first?.input ? first : { input: first, output, completer, terminal };
  if (options.completer !== undefined && typeof options.completer !== 'function')
    throw invalidArgValue('completer', options.completer);
  if (options.history !== undefined) validateArray(options.history, 'history');
  if (options.historySize !== undefined) validateNumber(options.historySize, 'historySize', 0);
  if (options.tabSize !== undefined) validateUint32(options.tabSize, 'tabSize', 1);
  if (options.escapeCodeTimeout !== undefined && !Number.isFinite(options.escapeCodeTimeout)) {
    throw invalidArgValue('input.escapeCodeTimeout', options.escapeCodeTimeout);
  }
  validateAbortSignal(options.signal, 'options.signal');
  return options;
}

/** @param {Reader} reader */
function connect(reader) {
  const { input, output } = reader;
  /** @type {(source: NodeJS.EventEmitter, event: string, listener: (...args: any[]) => void) => void} */
  function listen(source, event, listener) {
    source.on(event, listener);
    reader.once('close', () => source.removeListener(event, listener));
  }
  listen(input, 'error', (error) => reader.emit('error', error));
  listen(input, 'end', () => {
    const rest = reader.terminal ? reader.line : reader._line_buffer + reader._decoder.end();
    if (rest !== '') reader.emit('line', rest);
    reader.close();
  });
  if (reader.terminal) {
    require('./keys.js').emitKeypressEvents(input, reader);
    listen(input, 'keypress', (text, key) => reader._ttyWrite(text, key));
    if (output != null) listen(output, 'resize', () => reader._refreshLine());
    reader._setRawMode(true);
  } else {
    listen(input, 'data', (data) => reader._normalWrite(data));
  }
}

/** @type {(this: Reader, ...args: unknown[]) => void} a function, since old code calls it on its own objects */
function BaseInterface(...args) {
  const options = readOptions(args);
  const { input, output, completer, signal } = options;
  Reflect.apply(EventEmitter, this, []);
  Object.assign(this, {
    input,
    output,
    completer,
    terminal: Boolean(options.terminal ?? output?.isTTY),
    line: '',
    cursor: 0,
    history: options.history ?? [],
    historyIndex: -1,
    historySize: options.historySize ?? 30,
    removeHistoryDuplicates: Boolean(options.removeHistoryDuplicates),
    crlfDelay: Math.max(MIN_CRLF_DELAY, options.crlfDelay || 0),
    escapeCodeTimeout: options.escapeCodeTimeout ?? 500,
    tabSize: options.tabSize ?? 8,
    isCompletionEnabled: true,
    _prompt: options.prompt ?? '> ',
    _decoder: new StringDecoder('utf8'),
    _line_buffer: '',
    _sawReturnAt: 0,
  });
  connect(this);
  if (signal) this.once('close', EventEmitter.addAbortListener(signal, () => this.close())[Symbol.dispose]);
  input.resume();
}

/** @type {Record<string | symbol, unknown> & ThisType<Reader>} */
const methods = {
  get columns() {
    return this.output?.columns || Infinity;
  },

  /** @param {string} prompt */
  setPrompt(prompt) {
    this._prompt = prompt;
  },

  getPrompt() {
    return this._prompt;
  },

  /** @param {boolean} [preserveCursor] */
  prompt(preserveCursor) {
    if (this.paused) this.resume();
    if (!this.terminal || process.env.TERM === 'dumb') {
      this._writeToOutput(this._prompt);
      return;
    }
    if (!preserveCursor) this.cursor = 0;
    this._refreshLine();
  },

  /** @type {(data: string | Buffer, key?: object) => void} */
  write(data, key) {
    requireOpen(this);
    if (this.paused) this.resume();
    if (this.terminal) this._ttyWrite(data, key);
    else this._normalWrite(data);
  },

  pause() {
    requireOpen(this);
    if (this.paused) return this;
    this.input.pause();
    this.paused = true;
    this.emit('pause');
    return this;
  },

  resume() {
    requireOpen(this);
    if (!this.paused) return this;
    this.input.resume();
    this.paused = false;
    this.emit('resume');
    return this;
  },

  close() {
    if (this.closed) return;
    this.pause();
    if (this.terminal) this._setRawMode(false);
    this.closed = true;
    this.emit('close');
  },

  [Symbol.dispose]() {
    this.close();
  },

  [Symbol.asyncIterator]() {
    const options = { close: ['close'], highWaterMark: LINES_BEFORE_PAUSING };
    return (this[iteratorKey] ??= require('../events/extras.js').iterate(this, 'line', options, ([line]) => line));
  },

  /** @param {string} message for a promised answer that will now never come */
  _interrupt(message) {
    this.close();
    this[questionKey]?.onAbort(new AbortError(message));
  },

  _followsReturn() {
    return this._sawReturnAt > 0 && Date.now() - this._sawReturnAt <= this.crlfDelay;
  },

  /** @param {string | Buffer | undefined} data */
  _normalWrite(data) {
    if (data === undefined) return;
    const text = this._decoder.write(data);
    if (text === '') return;
    const lines = (text[0] === '\n' && this._followsReturn() ? text.slice(1) : text).split(LINE_BREAK);
    lines[0] = this._line_buffer + lines[0];
    this._line_buffer = lines.pop();
    this._sawReturnAt = text.endsWith('\r') ? Date.now() : 0;
    for (const line of lines) this._onLine(line);
  },

  /** @param {string} line */
  _onLine(line) {
    if (this[questionKey]) endQuestion(this).onAnswer(line);
    else this.emit('line', line);
  },
};

Object.setPrototypeOf(BaseInterface, EventEmitter);
Object.setPrototypeOf(BaseInterface.prototype, EventEmitter.prototype);
Object.defineProperties(
  BaseInterface.prototype,
  Object.getOwnPropertyDescriptors(Object.assign(methods, editorMethods)),
);

/** @param {Reader} reader */
function endQuestion(reader) {
  const question = reader[questionKey];
  reader[questionKey] = undefined;
  reader.setPrompt(question.earlierPrompt);
  question.subscription?.[Symbol.dispose]();
  return question;
}

/** @type {(reader: Reader, query: string, signal: AbortSignal | undefined, onAnswer: (line: string) => void, onAbort: (error: Error) => void) => void} */
function ask(reader, query, signal, onAnswer, onAbort) {
  validateString(query, 'query');
  validateAbortSignal(signal, 'options.signal');
  const giveUp = () => onAbort(new AbortError(undefined, { cause: signal.reason }));
  if (signal?.aborted) {
    giveUp();
    return;
  }
  requireOpen(reader);
  if (!reader[questionKey]) {
    const cancel = () => {
      endQuestion(reader);
      reader.clearLine();
      giveUp();
    };
    reader[questionKey] = {
      onAnswer,
      onAbort,
      earlierPrompt: reader._prompt,
      subscription: signal && EventEmitter.addAbortListener(signal, cancel),
    };
    reader.setPrompt(query);
  }
  reader.prompt();
}

module.exports = { BaseInterface, ask };
