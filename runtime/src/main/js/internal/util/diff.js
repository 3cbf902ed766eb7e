// Shortest edit scripts, by Myers's algorithm.
const { validateString } = require('../validators.js');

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
  /** @type {Int32Array[]} for d edits, how far into `actual` each of the diagonals -d, -d + 2, ... d gets */
  const reaches = [];
  /** @type {(edits: number, slot: number) => boolean} */
  const tookExpected = (edits, slot) =>
    slot === 0 || (slot < edits && reaches[edits - 1][slot - 1] < reaches[edits - 1][slot]);
  /** @type {(edits: number, slot: number) => number} */
  const startOf = (edits, slot) => {
    if (edits === 0) return 0;
    return tookExpected(edits, slot) ? reaches[edits - 1][slot] : reaches[edits - 1][slot - 1] + 1;
  };

  function search() {
    for (let edits = 0; ; edits++) {
      reaches.push(new Int32Array(edits + 1));
      for (let slot = 0; slot <= edits; slot++) {
        const diagonal = 2 * slot - edits;
        let x = startOf(edits, slot);
        while (x < actual.length && x - diagonal < expected.length && same(actual[x], expected[x - diagonal])) x++;
        reaches[edits][slot] = x;
        if (x >= actual.length && x - diagonal >= expected.length) return slot;
      }
    }
  }

  /** @type {Edit[]} */
  const script = [];
  let slot = search();
  for (let edits = reaches.length - 1; edits >= 0; edits--) {
    const diagonal = 2 * slot - edits;
    const start = startOf(edits, slot);
    for (let x = reaches[edits][slot] - 1; x >= start; x--) {
      script.push([COMMON, actual[x].length >= expected[x - diagonal].length ? actual[x] : expected[x - diagonal]]);
    }
    if (edits === 0) break;
    if (tookExpected(edits, slot)) {
      script.push([ONLY_EXPECTED, expected[start - diagonal - 1]]);
    } else {
      script.push([ONLY_ACTUAL, actual[start - 1]]);
      slot--;
    }
  }
  return script.reverse();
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
