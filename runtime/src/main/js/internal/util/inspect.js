// inspect and format. The formatter is large, so it loads only for a value that needs it.

/** @type {any} */
let loaded;
const formatter = () => (loaded ??= require('./inspect-host.js'));

/**
 * @param {unknown} value
 * @param {any} [options]
 * @param {unknown[]} legacy depth and colors
 * @returns {string}
 */
function inspect(value, options, ...legacy) {
  return formatter().inspect(value, options, ...legacy);
}

inspect.custom = Symbol.for('nodejs.util.inspect.custom');

for (const name of ['defaultOptions', 'colors', 'styles']) {
  Object.defineProperty(inspect, name, {
    get: () => formatter().inspect[name],
    set(value) {
      formatter().inspect[name] = value;
    },
    enumerable: name !== 'defaultOptions',
    configurable: true,
  });
}

/** @type {(value: unknown) => boolean} */
const isSimple = (value) =>
  value === null || (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol');

/** @type {(value: unknown) => string} */
function showSimple(value) {
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/** @type {(letter: string, value: any) => string | undefined} undefined where the formatter must decide */
function showDirective(letter, value) {
  const isBig = typeof value === 'bigint';
  switch (letter) {
    case 's':
      return showSimple(value);
    case 'd':
      return showSimple(isBig ? value : Number(value));
    case 'i':
      return showSimple(isBig ? value : parseInt(value));
    case 'f':
      return showSimple(parseFloat(value));
    case 'j':
      return `${JSON.stringify(value)}`;
    case 'c':
      return '';
    default:
      return undefined;
  }
}

/** @type {(args: unknown[]) => string | undefined} formats primitives without colour, or gives up */
function formatSimple(args) {
  if (args.length === 0) return '';
  if (!args.every(isSimple)) return undefined;
  const template = args[0];
  let next = 1;
  let text = '';
  if (typeof template === 'string') {
    let copied = 0;
    for (let at = template.indexOf('%'); at >= 0 && at < template.length - 1; at = template.indexOf('%', at + 2)) {
      const letter = template[at + 1];
      if (letter !== '%' && (next === args.length || !'sdifjcoO'.includes(letter))) continue;
      const shown = letter === '%' ? '%' : showDirective(letter, args[next++]);
      if (shown === undefined) return undefined;
      text += template.slice(copied, at) + shown;
      copied = at + 2;
    }
    text += template.slice(copied);
  } else {
    text = showSimple(template);
  }
  while (next < args.length) text += ` ${showSimple(args[next++])}`;
  return text;
}

/** @type {(...args: unknown[]) => string} */
function format(...args) {
  if (args.length === 1 && typeof args[0] === 'string') return args[0];
  // Once loaded, the formatter may have been given other default options.
  return (loaded === undefined ? formatSimple(args) : undefined) ?? formatter().format(...args);
}

/** @type {(options: object, ...args: unknown[]) => string} */
function formatWithOptions(options, ...args) {
  return formatter().formatWithOptions(options, ...args);
}

/** @type {(text: string) => string} */
function stripVTControlCharacters(text) {
  const isPlain = typeof text === 'string' && !text.includes('\x1b') && !text.includes('\x9b');
  return isPlain ? text : formatter().stripVTControlCharacters(text);
}

module.exports = { format, formatWithOptions, inspect, stripVTControlCharacters };
