// Turns what a terminal sends into 'keypress' events.
/* eslint-disable no-control-regex */
const { StringDecoder } = require('node:string_decoder');

/** @typedef {{ sequence?: string, name?: string, ctrl?: boolean, meta?: boolean, shift?: boolean, code?: string }} Key */

/** @type {(pairs: string) => Record<string, string>} */
const table = (pairs) => Object.fromEntries(pairs.split(' ').map((pair) => pair.split('=')));

const BY_LETTER = table('A=up B=down C=right D=left E=clear F=end H=home P=f1 Q=f2 R=f3 S=f4 Z=tab');
const BY_NUMBER = table(
  '1=home 2=insert 3=delete 4=end 5=pageup 6=pagedown 7=home 8=end 11=f1 12=f2 13=f3 14=f4 15=f5 17=f6 18=f7 19=f8 20=f9 21=f10 ' +
    '23=f11 24=f12 200=paste-start 201=paste-end',
);
/** @type {Record<string, string>} */
const BY_CHARACTER = {
  '\r': 'return',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
  ' ': 'space',
};

const SEQUENCE = /\x1b\x1b?(O|\[\[?)(\d*)(?:;(\d*))?([^\d;[])/uy;
const UNFINISHED = /\x1b\x1b?(?:(?:O|\[\[?)\d*(?:;\d*)?)?$/y;
const CHARACTER = /(\x1b{0,2})([^])/uy;

/** @type {(match: string[]) => Key} */
function sequenceKey([sequence, opening, number, modifier, final]) {
  const isNumbered = '~^$'.includes(final);
  const bits = Number((isNumbered ? modifier : (modifier ?? number)) || 1) - 1;
  // rxvt marks modifiers with a small letter, ^ or $; the Linux console has its own F1 to F5.
  const isSmall = final >= 'a' && final <= 'e';
  const byLetter =
    opening === '[[' && final >= 'A' && final <= 'E'
      ? `f${final.charCodeAt(0) - 64}`
      : BY_LETTER[isSmall ? final.toUpperCase() : final];
  return {
    sequence,
    name: (isNumbered ? BY_NUMBER[number] : byLetter) ?? 'undefined',
    ctrl: (bits & 4) !== 0 || final === '^' || (isSmall && opening === 'O'),
    meta: (bits & 10) !== 0,
    shift: (bits & 1) !== 0 || final === '$' || final === 'Z' || (isSmall && opening !== 'O'),
    code: `${opening}${isNumbered ? number : ''}${final}`,
  };
}

/** @type {(match: string[]) => Key} */
function characterKey([sequence, escapes, character]) {
  const ctrl = character <= '\x1a' && !Object.hasOwn(BY_CHARACTER, character);
  const letter = ctrl
    ? String.fromCharCode(character.charCodeAt(0) + 96)
    : /^[\da-z]$/i.exec(character)?.[0].toLowerCase();
  const meta = escapes !== '' || character === '\x1b';
  return { sequence, name: BY_CHARACTER[character] ?? letter, ctrl, meta, shift: character >= 'A' && character <= 'Z' };
}

/** @type {WeakSet<object>} */
const decodedStreams = new WeakSet();

/** @type {(stream: NodeJS.EventEmitter, reader?: { escapeCodeTimeout?: number, isCompletionEnabled?: boolean }) => void} */
exports.emitKeypressEvents = (stream, reader = {}) => {
  if (decodedStreams.has(stream)) return;
  decodedStreams.add(stream);
  const decoder = new StringDecoder('utf8');
  let unfinished = '';
  /** @type {NodeJS.Timeout | undefined} */
  let escapeTimer;

  /** @type {(text: string, mayContinue: boolean) => void} */
  function emitKeys(text, mayContinue) {
    unfinished = '';
    for (let at = 0; at < text.length;) {
      SEQUENCE.lastIndex = UNFINISHED.lastIndex = CHARACTER.lastIndex = at;
      if (mayContinue && UNFINISHED.test(text)) {
        unfinished = text.slice(at);
        // Only time tells the Escape key from the start of a sequence.
        if (unfinished.endsWith('\x1b'))
          escapeTimer = setTimeout(emitKeys, reader.escapeCodeTimeout ?? 500, unfinished, false);
        return;
      }
      const match = SEQUENCE.exec(text);
      const key = match ? sequenceKey(match) : characterKey(CHARACTER.exec(text));
      at += key.sequence.length;
      // A tab in the middle of pasted text is text.
      reader.isCompletionEnabled = at === text.length;
      stream.emit('keypress', key.sequence[0] === '\x1b' ? undefined : key.sequence, key);
    }
  }

  /** @param {Buffer | string} data */
  function onData(data) {
    if (stream.listenerCount('keypress') === 0) {
      stream.removeListener('data', onData).on('newListener', onNewListener);
      return;
    }
    clearTimeout(escapeTimer);
    emitKeys(unfinished + decoder.write(data), true);
  }

  /** @param {string} event */
  function onNewListener(event) {
    if (event === 'keypress') stream.on('data', onData).removeListener('newListener', onNewListener);
  }

  if (stream.listenerCount('keypress') > 0) stream.on('data', onData);
  else stream.on('newListener', onNewListener);
};
