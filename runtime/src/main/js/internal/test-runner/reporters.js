// The spec, tap and dot formats.
const path = require('node:path');
const { inspect } = require('../util/inspect.js');

/** @typedef {import('./report.js').TestEvent} TestEvent */
/** @typedef {{ show: (event: TestEvent) => string, end: (summary: string[]) => string }} Reporter */

/** @type {(lines: string[], indent?: string) => string} */
const block = (lines, indent = '') =>
  lines
    .flatMap((line) => line.split('\n'))
    .map((line) => `${indent}${line}\n`)
    .join('');

/** @type {(location: TestEvent['location']) => string} */
const placeOf = ({ file, line, column }) =>
  `${file?.startsWith('file:') ? require('node:url').fileURLToPath(file) : file}:${line}:${column}`;

/** @type {(result: TestEvent) => [word: string, reason: string] | undefined} */
function directiveOf({ skip, todo, expectsFailure }) {
  if (skip) return ['SKIP', skip === true ? '' : String(skip)];
  if (todo) return ['TODO', todo === true ? '' : String(todo)];
  return expectsFailure ? ['EXPECTED FAILURE', ''] : undefined;
}

/** @type {(isColored: boolean) => (code: number, text: string) => string} */
const painter = (isColored) => (code, text) => (isColored ? `\x1b[${code}m${text}\x1b[39m` : text);
const [RED, GREEN, YELLOW, BLUE, GRAY] = [31, 32, 33, 34, 90];

/** @type {(result: TestEvent, paint: ReturnType<typeof painter>) => string} */
function titleOf(result, paint) {
  const { name, duration, failure, skip, todo } = result;
  const directive = directiveOf(result);
  const title = `${name}${duration ? ` (${duration}ms)` : ''}${directive ? ` # ${directive[1] || directive[0]}` : ''}`;
  if (skip) return paint(GRAY, `﹣ ${title}`);
  if (!failure) return paint(GREEN, `✔ ${title}`);
  return todo ? paint(YELLOW, `⚠ ${title}`) : paint(RED, `✖ ${title}`);
}

/** @type {(event: TestEvent) => boolean} */
const failedByItself = ({ failure }) => failure !== undefined && failure.failureType !== 'subtestsFailed';

/** @type {(isColored: boolean) => Reporter} */
exports.spec = (isColored) => {
  const paint = painter(isColored);
  /** @type {TestEvent[]} */
  const failures = [];
  /** @type {TestEvent | undefined} it gets a heading only if it turns out to have subtests */
  let started;
  /** @type {(result: TestEvent) => string} */
  const explain = (result) =>
    `\n${result.location ? `test at ${path.relative('', placeOf(result.location))}\n` : ''}${titleOf(result, paint)}\n${block([result.failure.shown], '  ')}`;
  return {
    show(event) {
      const indent = '  '.repeat(event.nesting);
      if (event.kind === 'output') return `${event.message}\n`;
      if (event.kind === 'diagnostic') return `${indent}${paint(BLUE, `ℹ ${event.message}`)}\n`;
      const outer = started;
      started = event.kind === 'start' ? event : undefined;
      if (started) return outer ? `${'  '.repeat(outer.nesting)}▶ ${outer.name}\n` : '';
      if (failedByItself(event)) failures.push(event);
      return `${indent}${titleOf(event, paint)}\n`;
    },
    end: (summary) =>
      block(summary.map((line) => paint(BLUE, `ℹ ${line}`))) +
      (failures.length > 0 ? `\n${paint(RED, '✖ failing tests:')}\n${failures.map(explain).join('')}` : ''),
  };
};

/** @type {(isColored: boolean) => Reporter} */
exports.dot = (isColored) => {
  const paint = painter(isColored);
  /** @type {string[]} */
  const failures = [];
  let count = 0;
  return {
    show(event) {
      if (event.kind !== 'result') return '';
      if (event.failure) failures.push(`${titleOf(event, paint)}\n${block([event.failure.shown], '  ')}`);
      return `${event.failure ? paint(RED, 'X') : paint(GREEN, '.')}${++count % 20 === 0 ? '\n' : ''}`;
    },
    end: () => `\n${failures.length > 0 ? `\n${paint(RED, 'Failed tests:')}\n\n${failures.join('')}` : ''}`,
  };
};

/** @type {(text: string) => string} so that a name cannot be read as a directive or a line of its own */
const escapeTap = (text) =>
  text.replace(/[\\#]/g, '\\$&').replace(/[\b\f\n\r\t]/g, (character) => JSON.stringify(character).slice(1, -1));

/** @type {(key: string, text: string) => string[]} */
const multiline = (key, text) => [`${key}: |-`, ...text.split('\n').map((line) => `  ${line}`)];

/** @param {TestEvent} result */
function yamlOf({ duration, type, location, failure }) {
  const lines = ['---', `duration_ms: ${duration}`, `type: '${type}'`];
  if (failure) {
    const { failureType, message, fields, frames } = failure;
    if (location) lines.push(`location: ${inspect(placeOf(location))}`);
    lines.push(`failureType: '${failureType}'`);
    lines.push(
      ...(message.includes('\n')
        ? multiline('error', message)
        : [`error: ${inspect(message, { breakLength: Infinity })}`]),
    );
    for (const [key, text] of Object.entries(fields))
      lines.push(...(/^[[{]|: |\n/.test(text) && text[0] !== "'" ? multiline(key, text) : [`${key}: ${text}`]));
    if (frames?.length > 0) lines.push(...multiline('stack', frames.join('\n')));
  }
  return [...lines, '...'];
}

/** @returns {Reporter} */
exports.tap = () => {
  /** @type {number[]} the results so far at each depth */
  const numbers = [];
  let header = 'TAP version 13\n';
  /** @type {(text: string) => string} */
  const headed = (text) => {
    const whole = header + text;
    header = '';
    return whole;
  };
  return {
    show(event) {
      const { kind, nesting } = event;
      const indent = '    '.repeat(nesting);
      if (kind !== 'result')
        return headed(
          `${indent}# ${kind === 'start' ? `Subtest: ${escapeTap(event.name)}` : escapeTap(event.message)}\n`,
        );
      const [subtests] = numbers.splice(nesting + 1);
      numbers[nesting] = (numbers[nesting] ?? 0) + 1;
      const directive = directiveOf(event);
      const comment = directive ? ` # ${escapeTap(directive.join(' ').trimEnd())}` : '';
      const line = `${indent}${event.failure ? 'not ok' : 'ok'} ${numbers[nesting]} - ${escapeTap(event.name)}${comment}\n`;
      return headed(`${subtests ? `${indent}    1..${subtests}\n` : ''}${line}${block(yamlOf(event), `${indent}  `)}`);
    },
    end: (summary) => headed(`1..${numbers[0] ?? 0}\n${block(summary, '# ')}`),
  };
};
