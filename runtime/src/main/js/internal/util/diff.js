// Shortest edit scripts, through jsdiff.
const { validateString } = require('../validators.js');
const { diffArrays } = require('../../vendor/diff.js');

const ONLY_ACTUAL = 1;
const COMMON = 0;
const ONLY_EXPECTED = -1;

/** @typedef {[side: number, item: string]} Edit */

/**
 * @param {ArrayLike<string>} actual
 * @param {ArrayLike<string>} expected
 * @param {(a: string, b: string) => boolean} [same]
 * @returns {Edit[]} a common item is given in its longer spelling
 */
function editScript(actual, expected, same = Object.is) {
  // Array.from would split a string by code point, and Node splits it by code unit.
  const [left, right] = [actual, expected].map((items) => Array.prototype.slice.call(items));
  /** @type {Edit[]} */
  const script = [];
  let nextLeft = 0;
  for (const { added, removed, value } of diffArrays(left, right, { comparator: same })) {
    for (const item of value) {
      if (added) {
        script.push([ONLY_EXPECTED, item]);
      } else {
        const own = left[nextLeft++];
        script.push(removed ? [ONLY_ACTUAL, own] : [COMMON, own.length >= item.length ? own : item]);
      }
    }
  }
  return script;
}

/** @type {(value: string | string[], name: string) => void} */
function validateText(value, name) {
  if (Array.isArray(value)) value.forEach((line, i) => validateString(line, `${name}[${i}]`));
  else validateString(value, name);
}

/** @type {(actual: string | string[], expected: string | string[]) => Edit[]} */
function diff(actual, expected) {
  if (actual === expected) return [];
  validateText(actual, 'actual');
  validateText(expected, 'expected');
  return editScript(actual, expected);
}

module.exports = { COMMON, ONLY_ACTUAL, diff, editScript };
