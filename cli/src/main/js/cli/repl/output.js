// How the REPL shows results and errors.
const { inspect, types } = require('node:util');

const FRAME = /^\s+at /;
const INPUT_FRAME = /^\s+at .*\bREPL\d+:\d+/;
const ERROR_HEADING = /^(?:\x1b\[\d+m)*\[?\w*Error\b/; // eslint-disable-line no-control-regex

const writer = Object.assign((/** @type {unknown} */ value) => inspect(value, writer.options), {
  options: /** @type {import('node:util').InspectOptions} */ ({ ...inspect.defaultOptions, showProxy: true }),
});

/**
 * Takes the REPL's own frames off a stack, with that of the input, which the user has just typed.
 * @param {Error} error
 */
function trimStack(error) {
  const lines = error.stack.replace(/^REPL\d+:\d+\n/, '').split('\n');
  const firstHidden =
    error.name === 'SyntaxError'
      ? lines.findIndex((line) => FRAME.test(line))
      : lines.findLastIndex((line) => INPUT_FRAME.test(line));
  Reflect.set(error, 'stack', (firstHidden < 0 ? lines : lines.slice(0, firstHidden)).join('\n'));
}

/** @type {(thrown: unknown, write: (value: unknown) => string) => string} */
function describeUncaught(thrown, write) {
  const isError = types.isNativeError(thrown) && typeof thrown.stack === 'string';
  if (isError) trimStack(thrown);
  const text = String(write(thrown));
  // An error without frames is inspected in brackets.
  const lines = (isError && text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : text).split('\n');
  const heading = lines.findIndex((line) => ERROR_HEADING.test(line));
  const isLong = heading < 0 ? lines.length > 1 : lines[heading].length >= writer.options.breakLength;
  const at = Math.max(heading, 0);
  return `${lines.with(at, `Uncaught${isLong ? ':\n' : ' '}${lines[at]}`).join('\n')}\n`;
}

module.exports = { describeUncaught, writer };
