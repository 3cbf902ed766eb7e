// Glob matching for path.matchesGlob: *, **, ?, [classes], {alternatives} and extended groups such as +(a|b).
const { checkString } = require('./segments.js');

/** @type {Record<string, string>} */
const NAMED_CLASSES = {
  alnum: '\\p{L}\\p{Nl}\\p{Nd}',
  alpha: '\\p{L}\\p{Nl}',
  ascii: '\\x00-\\x7f',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  lower: '\\p{Ll}',
  punct: '\\p{P}',
  space: '\\p{Z}\\t\\r\\n\\v\\f',
  upper: '\\p{Lu}',
  word: '\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}',
  xdigit: 'A-Fa-f0-9',
};

/** @type {(character: string) => string} */
const literal = (character) => `\\u{${character.codePointAt(0).toString(16)}}`;

/**
 * Splits the bracketed list that opens at `start`, minding nested brackets.
 * @param {string | string[]} text
 * @param {number} start
 * @param {string} marks the opening, separating and closing characters
 * @returns {{ items: string[], end: number } | null} null when it is never closed
 */
function readList(text, start, [open, separator, close]) {
  const items = [''];
  for (let i = start + 1, depth = 0; i < text.length; i++) {
    if (text[i] === close && depth-- === 0) return { items, end: i + 1 };
    if (text[i] === open) depth++;
    if (text[i] === separator && depth === 0) items.push('');
    else items[items.length - 1] += text[i];
  }
  return null;
}

/** @type {(text: string) => string[] | null} the members of a sequence such as 1..9 or a..f */
function expandSequence(text) {
  const match = /^(?:(-?\d+)\.\.(-?\d+)|([a-z])\.\.([a-z]))(?:\.\.-?(\d+))?$/i.exec(text);
  if (!match) return null;
  const [first, last] = match[1]
    ? [Number(match[1]), Number(match[2])]
    : [match[3].charCodeAt(0), match[4].charCodeAt(0)];
  const step = (Number(match[5]) || 1) * (last < first ? -1 : 1);
  const width = /(^|\.\.)-?0\d/.test(text) && match[1] ? Math.max(match[1].length, match[2].length) : 0;
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) =>
    match[1] ? String(first + i * step).padStart(width, '0') : String.fromCharCode(first + i * step),
  );
}

/** @type {(pattern: string) => string[]} */
function expandBraces(pattern) {
  for (let start = pattern.indexOf('{'); start >= 0; start = pattern.indexOf('{', start + 1)) {
    const list = readList(pattern, start, '{,}');
    const choices = list && (list.items.length > 1 ? list.items : expandSequence(list.items[0]));
    if (choices)
      return choices.flatMap((choice) => expandBraces(pattern.slice(0, start) + choice + pattern.slice(list.end)));
  }
  return [pattern];
}

/** @type {(body: string) => string} */
function translateClass(body) {
  return body.replace(/\[:(\w+):\]|(.)-(.)|./gsu, (all, name, low, high) => {
    if (name) return Object.hasOwn(NAMED_CLASSES, name) ? NAMED_CLASSES[name] : '';
    if (low) return low <= high ? `${literal(low)}-${literal(high)}` : '';
    return literal(all);
  });
}

/**
 * @param {string} glob one segment or a part of it
 * @param {boolean} leading whether it starts the segment, where no wildcard matches a dot
 * @returns {string} the source of a regular expression
 */
function translate(glob, leading) {
  let source = '';
  for (let i = 0; i < glob.length;) {
    const character = String.fromCodePoint(glob.codePointAt(i));
    const guard = leading && i === 0 ? '(?!\\.)' : '';
    const group = '?*+@!'.includes(character) && glob[i + 1] === '(' && readList(glob, i + 1, '(|)');
    const set = character === '[' && /^\[([!^]?)((?:\[:\w+:\]|.)(?:\[:\w+:\]|[^\]])*)\]/su.exec(glob.slice(i));
    if (group) {
      const choices = `(?:${group.items.map((item) => translate(item, guard !== '' && character !== '!')).join('|')})`;
      if (character === '!') source += `${guard}(?!${choices}${translate(glob.slice(group.end), false)}$).*?`;
      else source += character === '@' ? choices : choices + character;
      i = group.end;
    } else if (set) {
      source += `${set[2] === '.' ? '' : guard}[${set[1] && '^'}${translateClass(set[2])}]`;
      i += set[0].length;
    } else {
      if (character === '?') source += `${guard}.`;
      else if (character !== '*') source += literal(character);
      else if (glob[i - 1] !== '*') source += `${guard}.*`;
      i += character.length;
    }
  }
  return source;
}

/** @type {(name: string, glob: string) => boolean} */
function matchesSegment(name, glob) {
  if (name === '' || name === '.' || name === '..') return name === glob;
  return new RegExp(`^${translate(glob, true)}$`, 'su').test(name);
}

/** @type {(names: string[], globs: string[]) => boolean} */
function matchesSegments(names, globs) {
  if (globs.length === 0) return names.length === 0 || (names.length === 1 && names[0] === '');
  if (names.length === 0) return false;
  if (globs[0] !== '**') return matchesSegment(names[0], globs[0]) && matchesSegments(names.slice(1), globs.slice(1));
  if (globs.length === 1) return names.every((name) => !name.startsWith('.'));
  return (
    matchesSegments(names, globs.slice(1)) || (!names[0].startsWith('.') && matchesSegments(names.slice(1), globs))
  );
}

/** @type {(text: string) => string[]} its segments, without the dots that change nothing */
function segmentsOf(text) {
  /** @type {string[]} */
  const kept = [];
  text.split(/\/+/).forEach((segment, i, all) => {
    if (segment === '..' && kept.length > 0 && !['', '.', '..', '**'].includes(kept.at(-1))) kept.pop();
    else if (segment !== '.' || i === 0 || i === all.length - 1) kept.push(segment);
  });
  return kept;
}

exports.expandBraces = expandBraces;

/** @type {(path: string, pattern: string, windows: boolean) => boolean} */
exports.matches = (path, pattern, windows) => {
  checkString(path, 'path');
  checkString(pattern, 'pattern');
  const names = segmentsOf(windows ? path.replaceAll('\\', '/') : path);
  return expandBraces(pattern.replaceAll('\\', '/')).some((glob) => matchesSegments(names, segmentsOf(glob)));
};
