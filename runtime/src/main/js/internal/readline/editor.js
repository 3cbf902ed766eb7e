// Line editing on a terminal. The methods keep the underscored names that prompt libraries call and override.
const { invalidArgType } = require('../errors.js');
const { stripVTControlCharacters } = require('../util/inspect.js');
const { characterWidth } = require('../util/text-width.js');
const { clearScreenDown, cursorTo, moveCursor } = require('./cursor.js');

/** @typedef {import('./interface.js').Reader} Reader */
/** @typedef {import('./keys.js').Key} Key */

const KILL_RING_SIZE = 32;
const UNDO_DEPTH = 2048;

/** What editing remembers beyond the line itself. */
class EditState {
  /** @type {string[]} newest first */
  killed = [];
  yanked = 0;
  /** @type {{ line: string, cursor: number }[]} */
  undo = [];
  /** @type {{ line: string, cursor: number }[]} */
  redo = [];
  /** @type {string | undefined} what history entries must start with while the arrows browse them */
  search;
  /** @type {string | undefined} */
  previousChord;
}

/** @type {WeakMap<Reader, EditState>} */
const states = new WeakMap();
/** @type {(reader: Reader) => EditState} */
const stateOf = (reader) => states.get(reader) ?? states.set(reader, new EditState()).get(reader);

/** @typedef {(reader: Reader) => number} Position */

/** @type {Position} */
const previousCharacter = ({ line, cursor }) => Math.max(0, cursor - (line.codePointAt(cursor - 2) > 0xffff ? 2 : 1));
/** @type {Position} */
const nextCharacter = ({ line, cursor }) => Math.min(line.length, cursor + (line.codePointAt(cursor) > 0xffff ? 2 : 1));
/** @type {Position} */
const previousWord = ({ line, cursor }) =>
  cursor - /^\s*(?:[^\w\s]+|\w+)?/.exec(line.slice(0, cursor).split('').reverse().join(''))[0].length;
/** @type {Position} */
const nextWord = ({ line, cursor }) => cursor + /^(?:[^\w\s]+|\w+)?\s*/.exec(line.slice(cursor))[0].length;
/** @type {Position} */
const lineStart = () => 0;
/** @type {Position} */
const lineEnd = ({ line }) => line.length;

/** @typedef {(reader: Reader) => void} Command */

/** @type {(position: Position) => Command} */
const moveTo = (position) => (reader) => reader._moveCursor(position(reader) - reader.cursor);

/** @type {(position: Position, keepsText?: boolean) => Command} */
const deleteTo = (position, keepsText) => (reader) => {
  const [start, end] = [reader.cursor, position(reader)].sort((a, b) => a - b);
  if (start === end) return;
  const state = stateOf(reader);
  if (keepsText) state.killed = [reader.line.slice(start, end), ...state.killed].slice(0, KILL_RING_SIZE);
  reader._replaceRange(start, end, '');
};

/** @type {(reader: Reader, line: string, cursor?: number) => void} */
function show(reader, line, cursor = line.length) {
  Object.assign(reader, { line, cursor });
  reader._refreshLine();
}

/** @type {(reader: Reader) => void} */
function remember(reader) {
  const { undo } = stateOf(reader);
  if (undo.push({ line: reader.line, cursor: reader.cursor }) > UNDO_DEPTH) undo.shift();
}

/** @type {(from: 'undo' | 'redo', to: 'undo' | 'redo') => Command} */
const travel = (from, to) => (reader) => {
  const earlier = stateOf(reader)[from].pop();
  if (earlier === undefined) return;
  stateOf(reader)[to].push({ line: reader.line, cursor: reader.cursor });
  show(reader, earlier.line, earlier.cursor);
};

/** @type {(direction: 1 | -1) => Command} 1 is older */
const browse = (direction) => (reader) => {
  const { history, line } = reader;
  const search = stateOf(reader).search ?? '';
  let index = reader.historyIndex + direction;
  if (history.length === 0 || index < -1 || index > history.length) return;
  while (index in history && (!history[index].startsWith(search) || history[index] === line)) index += direction;
  reader.historyIndex = index;
  show(reader, history[index] ?? search);
};

/** @type {Command} */
function suspend(reader) {
  if (reader.emit('SIGTSTP')) return;
  process.once('SIGCONT', () => {
    if (!reader.paused) reader.pause().emit('SIGCONT');
    reader._setRawMode(true);
    reader._refreshLine();
  });
  reader._setRawMode(false);
  process.kill(process.pid, 'SIGTSTP');
}

/** @type {Command} */
function yank(reader) {
  const state = stateOf(reader);
  state.yanked = 0;
  if (state.killed.length > 0) reader._insertString(state.killed[0]);
}

/** @type {Command} */
function yankOlder(reader) {
  const state = stateOf(reader);
  if (state.killed.length < 2 || !['ctrl+y', 'meta+y'].includes(state.previousChord)) return;
  const start = reader.cursor - state.killed[state.yanked].length;
  state.yanked = (state.yanked + 1) % state.killed.length;
  reader._replaceRange(start, reader.cursor, state.killed[state.yanked]);
}

/** @type {[chords: string, command: Command][]} */
const BINDINGS = [
  ['left ctrl+b', moveTo(previousCharacter)],
  ['right ctrl+f', moveTo(nextCharacter)],
  ['ctrl+left meta+b', moveTo(previousWord)],
  ['ctrl+right meta+f', moveTo(nextWord)],
  ['home ctrl+a', moveTo(lineStart)],
  ['end ctrl+e', moveTo(lineEnd)],
  ['backspace ctrl+h', deleteTo(previousCharacter)],
  ['delete', deleteTo(nextCharacter)],
  ['ctrl+w ctrl+backspace meta+backspace', deleteTo(previousWord)],
  ['ctrl+delete meta+d meta+delete', deleteTo(nextWord)],
  ['ctrl+u ctrl+shift+backspace', deleteTo(lineStart, true)],
  ['ctrl+k ctrl+shift+delete', deleteTo(lineEnd, true)],
  ['up ctrl+p', browse(1)],
  ['down ctrl+n', browse(-1)],
  ['ctrl+y', yank],
  ['meta+y', yankOlder],
  ['\x1f', travel('undo', 'redo')],
  ['\x1e', travel('redo', 'undo')],
  ['ctrl+z', suspend],
  ['ctrl+c', (reader) => reader.emit('SIGINT') || reader._interrupt('Aborted with Ctrl+C')],
  [
    'ctrl+d',
    (reader) => (reader.line === '' ? reader._interrupt('Aborted with Ctrl+D') : deleteTo(nextCharacter)(reader)),
  ],
  [
    'ctrl+l',
    (reader) => {
      cursorTo(reader.output, 0, 0);
      clearScreenDown(reader.output);
      reader._refreshLine();
    },
  ],
];
const COMMANDS = new Map(BINDINGS.flatMap(([chords, command]) => chords.split(' ').map((chord) => [chord, command])));

/** @type {(key: Key) => string} */
function chordOf({ ctrl, meta, shift, name, sequence }) {
  if (sequence === '\x1f' || sequence === '\x1e') return sequence;
  return `${ctrl ? `ctrl+${shift ? 'shift+' : ''}` : meta ? 'meta+' : ''}${name}`;
}

/** @type {Record<string, Function> & ThisType<Reader>} */
const editorMethods = {
  /** @type {(text?: string, key?: Key) => void} */
  _ttyWrite(text, key) {
    key ??= {};
    const state = stateOf(this);
    const chord = chordOf(key);
    const isDumb = process.env.TERM === 'dumb';
    state.search =
      (chord === 'up' || chord === 'down') && !key.shift
        ? (state.search ?? this.line.slice(0, this.cursor))
        : undefined;
    if (state.search === undefined && this.historyIndex === this.history.length) this.historyIndex = -1;
    const followsReturn = this._followsReturn();
    this._sawReturnAt = 0;

    if (COMMANDS.has(chord)) {
      if (!isDumb || chord === 'ctrl+c' || chord === 'ctrl+d') COMMANDS.get(chord)(this);
    } else if (chord === 'return' || chord === 'enter') {
      if (chord === 'return') this._sawReturnAt = Date.now();
      if (chord === 'return' || !followsReturn) this._line();
    } else if (chord === 'tab' && this.completer && this.isCompletionEnabled && !isDumb) {
      require('./completion.js').complete(this, state.previousChord === 'tab');
    } else if (!key.ctrl && !key.meta && key.name !== 'escape' && typeof text === 'string') {
      text.split(/\r\n|[\r\n\u2028\u2029]/).forEach((part, i) => {
        if (i > 0) this._line();
        if (part !== '') this._insertString(part);
      });
    }
    state.previousChord = chord;
  },

  /** @type {(start: number, end: number, text: string) => void} */
  _replaceRange(start, end, text) {
    remember(this);
    show(this, this.line.slice(0, start) + text + this.line.slice(end), start + text.length);
  },

  /** @param {string} text */
  _insertString(text) {
    if (this.cursor < this.line.length) {
      this._replaceRange(this.cursor, this.cursor, text);
      return;
    }
    remember(this);
    this.line += text;
    this.cursor += text.length;
    // A terminal does not leave a full row by itself.
    if (this.isCompletionEnabled && this.getCursorPos().cols === 0) this._refreshLine();
    else this._writeToOutput(text);
  },

  /** @param {number} distance in UTF-16 units */
  _moveCursor(distance) {
    if (distance === 0) return;
    const before = this.getCursorPos();
    this.cursor = Math.max(0, Math.min(this.line.length, this.cursor + distance));
    const after = this.getCursorPos();
    if (after.rows === before.rows) moveCursor(this.output, after.cols - before.cols, 0);
    else this._refreshLine();
  },

  _refreshLine() {
    const text = this._prompt + this.line;
    const end = this._getDisplayPos(text);
    const cursor = this.getCursorPos();
    moveCursor(this.output, 0, -(this.prevRows ?? 0));
    cursorTo(this.output, 0);
    clearScreenDown(this.output);
    this._writeToOutput(text);
    if (end.cols === 0) this._writeToOutput(' ');
    cursorTo(this.output, cursor.cols);
    moveCursor(this.output, 0, cursor.rows - end.rows);
    this.prevRows = cursor.rows;
  },

  /** @type {(text: string) => { cols: number, rows: number }} where the cursor is once the text is written */
  _getDisplayPos(text) {
    const { columns, tabSize } = this;
    let cols = 0;
    let rows = 0;
    let hasWrapped = false;
    for (const character of stripVTControlCharacters(text)) {
      if (character === '\n') {
        if (!hasWrapped) rows++;
        [cols, hasWrapped] = [0, false];
        continue;
      }
      const width = character === '\t' ? tabSize - (cols % tabSize) : characterWidth(character);
      // A wide character is never split between rows.
      cols += width === 2 && cols === columns - 1 ? 3 : width;
      rows += Math.floor(cols / columns);
      hasWrapped = cols === columns;
      cols %= columns;
    }
    return { cols, rows };
  },

  getCursorPos() {
    return this._getDisplayPos(this._prompt + this.line.slice(0, this.cursor));
  },

  clearLine() {
    this._moveCursor(Infinity);
    this._writeToOutput('\r\n');
    Object.assign(this, { line: '', cursor: 0, prevRows: 0 });
  },

  _line() {
    const line = this._addHistory();
    Object.assign(stateOf(this), { undo: [], redo: [] });
    this.clearLine();
    this._onLine(line);
  },

  /** @returns {string} the line, which a 'history' listener cannot change */
  _addHistory() {
    const { history, line } = this;
    if (this.historySize === 0 || line.trim() === '') return line;
    if (history[0] !== line) {
      if (this.removeHistoryDuplicates && history.includes(line)) history.splice(history.indexOf(line), 1);
      if (history.unshift(line) > this.historySize) history.pop();
    }
    this.historyIndex = -1;
    this.emit('history', history);
    return line;
  },

  /** @param {string} text */
  _writeToOutput(text) {
    if (typeof text !== 'string') throw invalidArgType('stringToWrite', 'string', text);
    this.output?.write(text);
  },

  /** @param {boolean} mode */
  _setRawMode(mode) {
    const wasRaw = this.input.isRaw;
    this.input.setRawMode?.(mode);
    return wasRaw;
  },
};
editorMethods._getCursorPos = editorMethods.getCursorPos;

module.exports = { editorMethods };
