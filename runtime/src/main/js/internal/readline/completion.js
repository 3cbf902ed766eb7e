// Tab completion.
const { inspect } = require('../util/inspect.js');
const { textWidth } = require('../util/text-width.js');

/** @typedef {import('./interface.js').Reader} Reader */

/** @param {string[]} words */
function commonPrefix(words) {
  return words.reduce((prefix, word) => {
    let length = 0;
    while (length < prefix.length && prefix[length] === word[length]) length++;
    return prefix.slice(0, length);
  });
}

/** @type {(words: string[], screenWidth: number) => string} an empty word separates groups */
function inColumns(words, screenWidth) {
  const width = words.reduce((widest, word) => Math.max(widest, textWidth(word)), 0) + 2;
  const perRow = Number.isFinite(screenWidth) ? Math.floor(screenWidth / width) || 1 : 1;
  /** @type {string[][]} */
  const rows = [[]];
  for (const word of words) {
    if (word === '') rows.push([], []);
    else if (rows.at(-1).length === perRow) rows.push([word]);
    else rows.at(-1).push(word);
  }
  const lines = rows.map((row) =>
    row.map((word, i) => (i === row.length - 1 ? word : word + ' '.repeat(width - textWidth(word)))).join(''),
  );
  return `\r\n${lines.join('\r\n')}\r\n${rows.at(-1).length > 0 ? '\r\n' : ''}`;
}

/** @type {(reader: Reader, result: [string[], string], shouldList: boolean) => void} */
function apply(reader, [words, typed], shouldList) {
  const candidates = words?.filter(Boolean) ?? [];
  if (candidates.length === 0) return;
  const prefix = commonPrefix(candidates);
  if (prefix.length > typed.length && prefix.startsWith(typed)) {
    reader._insertString(prefix.slice(typed.length));
  } else if (!typed.startsWith(prefix)) {
    reader._replaceRange(reader.cursor - typed.length, reader.cursor, prefix);
  } else if (shouldList) {
    reader._writeToOutput(inColumns(words, reader.columns));
    reader._refreshLine();
  }
}

/** @type {(reader: Reader, shouldList: boolean) => void} the completer may return, promise or call back its result */
exports.complete = (reader, shouldList) => {
  /** @type {(error: unknown, result?: [string[], string]) => void} */
  function finish(error, result) {
    if (reader.closed) return;
    reader.resume();
    if (error) reader._writeToOutput(`Tab completion error: ${inspect(error)}`);
    else apply(reader, result, shouldList);
  }
  reader.pause();
  const text = reader.line.slice(0, reader.cursor);
  const result = reader.completer(text, finish);
  if (typeof result?.then === 'function')
    result.then((/** @type {[string[], string]} */ value) => finish(null, value), finish);
  else if (reader.completer.length !== 2) finish(null, result);
};
