// Shows the line of source that an error points at.
const { locate } = internalBinding('modules/scripts');

/** A longer line, as in minified code, is cut around the caret. */
const WIDTH = 400;

/** @type {WeakSet<object>} errors whose stack starts with their excerpt */
const decorated = new WeakSet();

/**
 * @param {any} error
 * @returns {string} "file:line", the line and a caret; "" if unknown or already in the stack
 */
function excerptOf(error) {
  const place = decorated.has(error) ? undefined : locate(error);
  if (!place) return '';
  /** @type {{ file: string, line: number, text: string, column: number, length: number }} */
  const { file, line, text, column, length } = place;
  const before = text.slice(0, column).trimEnd();
  const caret = before.endsWith('throw') ? before.length - 'throw'.length : column;
  const start = text.length > WIDTH ? Math.max(0, caret - WIDTH / 2) : 0;
  const shown = text.slice(start, start + WIDTH);
  const indent = Array.from(text.slice(start, caret), (letter) => (letter === '\t' ? letter : ' ')).join('');
  const underline = '^'.repeat(Math.max(0, Math.min(length, start + shown.length - caret)));
  return `${file}:${line}\n${shown}\n${indent}${underline}\n`;
}

/**
 * Puts the excerpt at the top of the error's stack, for errors whose frames do not show the place.
 * @template T
 * @param {T} error
 */
function decorate(error) {
  const excerpt = excerptOf(error);
  const target = /** @type {Error} */ (error);
  if (excerpt && typeof target?.stack === 'string' && Reflect.set(target, 'stack', `${excerpt}\n${target.stack}`))
    decorated.add(target);
  return error;
}

module.exports = { decorate, excerptOf };
