// The text of a failed comparison.
const { shouldColorize } = require('../util/colors.js');
const { COMMON, ONLY_ACTUAL, editScript } = require('../util/diff.js');
const { inspect } = require('../util/inspect.js');

/** @typedef {{ actual?: any, expected?: any, operator?: string, diff?: 'simple' | 'full' }} Failure */

/** @type {Record<string, string>} */
const DIFF_HEADINGS = {
  deepStrictEqual: 'Expected values to be strictly deep-equal:',
  partialDeepStrictEqual: 'Expected values to be partially and strictly deep-equal:',
  strictEqual: 'Expected values to be strictly equal:',
};

const CONTEXT_LINES = 5;
const SHORT_PAIR_LENGTH = 12;

/** @type {(value: unknown) => value is object} */
const isObject = (value) => typeof value === 'object' && value !== null;

/** @type {(value: unknown) => string} one line for each item, so that lines can be compared */
const show = (value) =>
  inspect(value, {
    compact: false,
    customInspect: false,
    depth: 1000,
    maxArrayLength: Infinity,
    showHidden: false,
    showProxy: false,
    sorted: true,
    getters: true,
  });

/** @type {(error: Error) => Error} two stacks always differ, which says nothing */
function withoutStack(error) {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(error)), error);
  Object.defineProperty(copy, 'message', { value: error.message });
  if (Object.hasOwn(error, 'cause')) {
    const { cause } = error;
    Object.defineProperty(copy, 'cause', {
      value: cause instanceof Error && cause !== error ? withoutStack(cause) : cause,
    });
  }
  return copy;
}

/** @typedef {Record<'green' | 'red' | 'blue' | 'gray' | 'plain', string>} Palette */

/** @returns {Palette} */
function palette() {
  const isColored = shouldColorize(require('../stdio/output.js').isTerminal(2) ? process.stderr : undefined);
  /** @type {(code: number) => string} */
  const color = (code) => (isColored ? `\x1b[${code}m` : '');
  return { green: color(32), red: color(31), blue: color(34), gray: color(90), plain: color(39) };
}

/** @type {(actual: string, expected: string, colors: Palette) => string} */
function stackedLines(actual, expected, { green, red, plain }) {
  const text = `\n${green}+${plain} ${actual}\n${red}- ${plain}${expected}`;
  const width = require('../stdio/output.js').isTerminal(2) ? process.stderr.columns : 80;
  let at = 0;
  while (at < actual.length && actual[at] === expected[at]) at++;
  const isWorthPointing = actual.length + expected.length <= width && at > 2 && at < actual.length;
  return isWorthPointing ? `${text}\n${' '.repeat(at + 2)}^` : text;
}

/** @type {(actual: string[], expected: string[], failure: Failure, colors: Palette) => string} */
function lineDiff(actual, expected, failure, { green, red, blue, gray, plain }) {
  /** @type {(a: string, b: string) => boolean} the last item of a list has no comma */
  const same = (a, b) => a === b || (isObject(failure.actual) && (a === `${b},` || `${a},` === b));
  const isPartial = failure.operator === 'partialDeepStrictEqual';
  const isFull = failure.diff === 'full';
  const lines = [];
  /** @type {string[]} */
  let common = [];
  let hasSkipped = false;
  for (const [side, line] of editScript(actual, expected, same)) {
    if (side === COMMON) {
      common.push(`${plain}  ${line}`);
      continue;
    }
    if (!isFull && common.length > CONTEXT_LINES + 2) {
      common = [...common.slice(0, CONTEXT_LINES), `${blue}...${plain}`, common.at(-1)];
      hasSkipped = true;
    }
    const mark = isPartial && gray ? `${gray} ` : `${green}+`;
    lines.push(common, side === ONLY_ACTUAL ? `${mark}${plain} ${line}` : `${red}-${plain} ${line}`);
    common = [];
  }
  lines.push(isFull ? common : common.slice(0, CONTEXT_LINES));
  return `${hasSkipped ? '\n... Skipped lines' : ''}\n\n${lines.flat().join('\n').trimEnd()}`;
}

/** @type {(failure: Failure, customHeading?: string) => string} */
function describeDifference(failure, customHeading) {
  const { actual, expected, operator } = failure;
  const [left, right] = [show(actual), show(expected)];
  const colors = palette();
  const areReferences = Object(actual) === actual && typeof actual === typeof expected && expected !== null;
  const byOperator =
    operator === 'strictEqual' && areReferences
      ? 'Expected "actual" to be reference-equal to "expected":'
      : DIFF_HEADINGS[operator];
  const heading = customHeading || byOperator;
  const legend = `${colors.green}+ actual${colors.plain} ${colors.red}- expected${colors.plain}`;

  if (!left.includes('\n') && !right.includes('\n') && !(isObject(actual) && isObject(expected))) {
    const quotes = 2 * [actual, expected].filter((value) => typeof value === 'string').length;
    const areZeros = actual === 0 && expected === 0;
    if (left.length + right.length - quotes <= SHORT_PAIR_LENGTH && !areZeros)
      return `${heading}\n\n${left} !== ${right}\n`;
    return `${heading}\n${legend}\n${stackedLines(left, right, colors)}\n`;
  }
  if (left === right) {
    const lines = left.split('\n');
    const shown =
      lines.length > 50 && failure.diff !== 'full'
        ? `\n... Skipped lines\n\n${lines.slice(0, 50).join('\n')}\n...}`
        : `\n\n${left}`;
    return `${customHeading || 'Values have same structure but are not reference-equal:'}${shown}\n`;
  }
  return `${heading}\n${legend}${lineDiff(left.split('\n'), right.split('\n'), failure, colors)}\n`;
}

/** @param {Failure} failure */
function describeSameness({ actual, operator, diff }) {
  const strictHeading =
    Object(actual) === actual
      ? 'Expected "actual" not to be reference-equal to "expected":'
      : 'Expected "actual" to be strictly unequal to:';
  const heading = operator === 'notStrictEqual' ? strictHeading : 'Expected "actual" not to be strictly deep-equal to:';
  const lines = show(actual).split('\n');
  if (lines.length === 1) return `${heading}${lines[0].length > 5 ? '\n\n' : ' '}${lines[0]}`;
  const shown = lines.length > 50 && diff !== 'full' ? [...lines.slice(0, 46), '...'] : lines;
  return `${heading}\n\n${shown.join('\n')}\n`;
}

/** @param {Failure} failure */
function describeLoosely({ actual, expected, operator, diff }) {
  /** @type {(text: string, limit: number) => string} */
  const cut = (text, limit) => (text.length > limit && diff !== 'full' ? `${text.slice(0, limit - 3)}...` : text);
  const [whole, other] = [show(actual), show(expected)];
  if (operator === 'notDeepEqual' && whole === other)
    return cut(`Expected "actual" not to be loosely deep-equal to:\n\n${whole}`, 1024);
  const [left, right] = [cut(whole, 512), cut(other, 512)];
  if (operator === 'deepEqual')
    return `Expected values to be loosely deep-equal:\n\n${left}\n\nshould loosely deep-equal\n\n${right}`;
  if (operator === 'notDeepEqual')
    return `Expected values not to be loosely deep-equal:\n\n${left}\n\nshould not loosely deep-equal\n\n${right}`;
  return `${left} ${operator} ${right}`;
}

/** @type {(failure: Failure, message?: unknown) => string} a message of the caller's still gets the diff */
exports.describeFailure = (failure, message) => {
  const hasDiff = Object.hasOwn(DIFF_HEADINGS, failure.operator);
  if (message != null && !hasDiff) return String(message);
  const areErrors = failure.actual instanceof Error && failure.expected instanceof Error;
  const shown = areErrors
    ? { ...failure, actual: withoutStack(failure.actual), expected: withoutStack(failure.expected) }
    : failure;
  if (hasDiff) return describeDifference(shown, message == null ? undefined : String(message));
  return failure.operator === 'notStrictEqual' || failure.operator === 'notDeepStrictEqual'
    ? describeSameness(shown)
    : describeLoosely(shown);
};
