// How many terminal columns text takes.
const { stripVTControlCharacters } = require('./inspect.js');

/** East Asian wide and full-width blocks, as first and last code points. */
const WIDE = [
  [0x1100, 0x115f],
  [0x2329, 0x232a],
  [0x2e80, 0x303e],
  [0x3041, 0x3247],
  [0x3250, 0x4dbf],
  [0x4e00, 0xa4c6],
  [0xa960, 0xa97c],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe19],
  [0xfe30, 0xfe6b],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x1b000, 0x1b2fb],
  [0x1f200, 0x1f265],
  [0x20000, 0x3fffd],
];

/** @param {string} character one code point */
function characterWidth(character) {
  const code = character.codePointAt(0);
  if (code < 0x300) return code < 0x20 || (code >= 0x7f && code < 0xa0) ? 0 : 1;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) return 0;
  return WIDE.some(([first, last]) => code >= first && code <= last) || /\p{Emoji_Presentation}/u.test(character)
    ? 2
    : 1;
}

/** @param {string} text */
function textWidth(text) {
  let width = 0;
  for (const character of stripVTControlCharacters(text).normalize()) width += characterWidth(character);
  return width;
}

module.exports = { characterWidth, textWidth };
