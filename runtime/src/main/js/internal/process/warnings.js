// process.emitWarning, and the listener that prints warnings.
const process = require('../../process.js');
const { invalidArgType } = require('../errors.js');
const { optionValue, optionValues } = require('../options.js');
const { validateString } = require('../validators.js');

let hintShown = false;

/**
 * Takes (warning, options) or (warning, [type, [code]], [ctor]).
 * @param {any[]} args
 */
function emitWarning(...args) {
  const [given, second, third, fourth] = args;
  /** @type {{ type?: any, code?: any, ctor?: any, detail?: any }} */
  let options;
  if (typeof second === 'function') options = { ctor: second };
  else if (second !== null && typeof second === 'object' && !Array.isArray(second))
    options = { ...second, type: second.type || 'Warning' };
  else if (typeof third === 'function') options = { type: second, ctor: third };
  else options = { type: second, code: third, ctor: fourth };
  if (options.type !== undefined) validateString(options.type, 'type');
  if (options.code !== undefined) validateString(options.code, 'code');

  let warning = given;
  if (typeof given === 'string') {
    warning = new Error(given);
    warning.name = options.type || 'Warning';
    if (options.code !== undefined) warning.code = options.code;
    if (typeof options.detail === 'string') warning.detail = options.detail;
    Error.captureStackTrace(warning, typeof options.ctor === 'function' ? options.ctor : process.emitWarning);
  } else if (!(given instanceof Error)) {
    throw invalidArgType('warning', ['Error', 'string'], given);
  }

  const isDeprecation = warning.name === 'DeprecationWarning';
  if (isDeprecation && process.noDeprecation) return;
  const isFatal = isDeprecation && process.throwDeprecation;
  process.nextTick(() => {
    if (isFatal) throw warning;
    process.emit('warning', warning);
  });
}

/** @param {string} text */
function write(text) {
  const file = optionValue('--redirect-warnings') ?? process.env.NODE_REDIRECT_WARNINGS;
  if (file) {
    try {
      require('node:fs').appendFileSync(file, text);
      return;
    } catch {
      // The warning still matters, so it goes to stderr.
    }
  }
  const stdio = require('../stdio/output.js');
  if (stdio.isStreamCreated(2)) process.stderr.write(text);
  else stdio.writeDirect(2, text);
}

/** @param {any} warning */
function printWarning(warning) {
  if (!(warning instanceof Error)) return;
  const { name, code, detail } = /** @type {Error & { code?: string, detail?: unknown }} */ (warning);
  const isDeprecation = name === 'DeprecationWarning';
  if (isDeprecation && process.noDeprecation) return;
  if (optionValues('--disable-warning').some((disabled) => disabled === name || disabled === code)) return;

  const traced = process.traceProcessWarnings || (isDeprecation && process.traceDeprecation);
  const summary = typeof warning.toString === 'function' ? warning.toString() : Error.prototype.toString.call(warning);
  const lines = [
    `(node:${process.pid}) ${code ? `[${code}] ` : ''}${traced && warning.stack ? warning.stack : summary}`,
  ];
  if (typeof detail === 'string') lines.push(detail);
  if (!traced && !hintShown) {
    hintShown = true;
    lines.push(
      `(Use \`gangway --trace-${isDeprecation ? 'deprecation' : 'warnings'} ...\` to show where the warning was created)`,
    );
  }
  write(`${lines.join('\n')}\n`);
}

module.exports = { emitWarning, printWarning };
