const { invalidArgType, invalidArgValue } = require('../errors.js');
const { validateBoolean, validateObject, validateOneOf, validateString } = require('../validators.js');
const { shouldColorize } = require('./colors.js');
const { inspect } = require('./inspect.js');

const ENDS_BOLD_AND_DIM = 22;

/** @type {(format: unknown) => [open: number | string, close: number]} */
function codesOf(format) {
  if (typeof format === 'string' && format.startsWith('#')) {
    if (!/^#(?:[\da-f]{3}){1,2}$/i.test(format))
      throw invalidArgValue('format', format, 'must be a valid hex color (#RGB or #RRGGBB)');
    const digits = format.length === 4 ? format.replace(/\w/g, '$&$&') : format;
    return [
      `38;2;${digits
        .match(/\w\w/g)
        .map((pair) => parseInt(pair, 16))
        .join(';')}`,
      39,
    ];
  }
  const { colors } = /** @type {any} */ (inspect);
  validateOneOf(format, 'format', Object.getOwnPropertyNames(colors));
  return colors[String(format)];
}

/** @type {(stream: any) => boolean} */
const isStream = (stream) =>
  ['write', 'pipe', 'getWriter', 'getReader'].some((method) => typeof stream?.[method] === 'function');

/** @type {(format: string | string[], text: string, options?: { validateStream?: boolean, stream?: unknown }) => string} */
exports.styleText = (format, text, options = {}) => {
  validateString(text, 'text');
  validateObject(options, 'options');
  const { validateStream = true } = options;
  validateBoolean(validateStream, 'options.validateStream');
  const stream = validateStream ? (options.stream ?? process.stdout) : undefined;
  if (validateStream && !isStream(stream))
    throw invalidArgType('stream', ['ReadableStream', 'WritableStream', 'Stream'], stream);
  const styles = [format]
    .flat()
    .filter((name) => name !== 'none')
    .map(codesOf);
  if (validateStream && !shouldColorize(stream)) return text;

  let inner = text;
  for (const [open, close] of styles) {
    // Where a nested style ends, this one starts again.
    const ending = `\x1b[${close}m`;
    const resumed = `${close === ENDS_BOLD_AND_DIM ? ending : ''}\x1b[${open}m`;
    inner = inner.replaceAll(ending, (found, at, whole) => (at + found.length < whole.length ? resumed : found));
  }
  return styles.reduceRight((styled, [open, close]) => `\x1b[${open}m${styled}\x1b[${close}m`, inner);
};
