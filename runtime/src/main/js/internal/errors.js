// Errors with Node's codes. Each area words its own messages; those that all share are here.

/**
 * @param {new (message: string) => Error} Base
 * @param {string} code
 * @param {string} message
 * @param {object} [properties]
 * @returns {Error & Record<string, any>}
 */
function codedError(Base, code, message, properties) {
  const error = new Base(message);
  // The stack's first line shows the code, though the name does not.
  Object.defineProperty(error, 'name', { value: `${error.name} [${code}]`, configurable: true });
  Error.captureStackTrace(error, codedError);
  void error.stack;
  delete error.name;
  Object.defineProperty(error, 'toString', { value: codedToString, writable: true, configurable: true });
  return Object.assign(error, { code }, properties);
}

/** @this {Error & { code: string }} */
function codedToString() {
  return `${this.name} [${this.code}]: ${this.message}`;
}

/** @type {(value: unknown, options?: object) => string} */
const inspect = (value, options) => require('node:util').inspect(value, options);

/** @type {(name: string) => string} */
const roleOf = (name) => (name.includes('.') ? 'property' : 'argument');

/**
 * @param {string[]} words
 * @returns {string} "a", "a or b", or "a, b, or c"
 */
function alternatives(words) {
  return words.length < 3 ? words.join(' or ') : `${words.slice(0, -1).join(', ')}, or ${words.at(-1)}`;
}

/**
 * @param {any} value
 * @returns {string} what follows "Received" in a message
 */
function describeReceived(value) {
  if (value == null) return String(value);
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'object') {
    return value.constructor && 'name' in value.constructor
      ? `an instance of ${value.constructor.name}`
      : inspect(value, { depth: -1 });
  }
  if (typeof value === 'string') {
    const shown = value.length > 28 ? `${value.slice(0, 25)}...` : value;
    return `type string (${shown.includes("'") ? JSON.stringify(shown) : `'${shown}'`})`;
  }
  if (typeof value === 'bigint') return `type bigint (${value}n)`;
  return `type ${typeof value} (${Object.is(value, -0) ? '-0' : String(value)})`;
}

const TYPE_NAMES = /^(string|function|number|object|Function|Object|boolean|bigint|symbol)$/;

/**
 * @param {string} name
 * @param {string | string[]} expected type names, class names or phrases
 * @param {unknown} actual
 */
function invalidArgType(name, expected, actual) {
  const all = [expected].flat();
  let types = all.filter((word) => TYPE_NAMES.test(word)).map((word) => word.toLowerCase());
  const classes = all.filter((word) => !TYPE_NAMES.test(word) && /^[A-Z][A-Za-z0-9]*$/.test(word));
  const phrases = all.filter((word) => !TYPE_NAMES.test(word) && !classes.includes(word));
  if (classes.length > 0 && types.includes('object')) {
    types = types.filter((type) => type !== 'object');
    classes.push('Object');
  }
  const parts = [];
  if (types.length > 0) parts.push(`${types.length > 1 ? 'one of type' : 'of type'} ${alternatives(types)}`);
  if (classes.length > 0) parts.push(`an instance of ${alternatives(classes)}`);
  if (phrases.length > 1) parts.push(`one of ${alternatives(phrases)}`);
  if (phrases.length === 1) parts.push(phrases[0].toLowerCase() === phrases[0] ? phrases[0] : `an ${phrases[0]}`);
  const subject = name.endsWith(' argument') ? name : `"${name}" ${roleOf(name)}`;
  const message = `The ${subject} must be ${parts.join(' or ')}. Received ${describeReceived(actual)}`;
  return codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {string} [reason]
 * @param {new (message: string) => Error} [Base]
 */
function invalidArgValue(name, value, reason = 'is invalid', Base = TypeError) {
  const text = inspect(value);
  const shown = text.length > 128 ? `${text.slice(0, 128)}...` : text;
  return codedError(Base, 'ERR_INVALID_ARG_VALUE', `The ${roleOf(name)} '${name}' ${reason}. Received ${shown}`);
}

/**
 * @param {string} name
 * @param {string} range such as ">= 0 && <= 255"
 * @param {any} value
 */
function outOfRange(name, range, value) {
  const isLarge = (typeof value === 'bigint' || Number.isInteger(value)) && (value > 2 ** 32 || value < -(2 ** 32));
  const shown = isLarge ? inspect(value).replace(/\B(?=(\d{3})+n?$)/g, '_') : inspect(value);
  return codedError(
    RangeError,
    'ERR_OUT_OF_RANGE',
    `The value of "${name}" is out of range. It must be ${range}. Received ${shown}`,
  );
}

/** @param {...string} names */
function missingArgs(...names) {
  const quoted = names.map((name) => `"${name}"`);
  const list = quoted.length < 3 ? quoted.join(' and ') : `${quoted.slice(0, -1).join(', ')}, and ${quoted.at(-1)}`;
  return codedError(
    TypeError,
    'ERR_MISSING_ARGS',
    `The ${list} argument${names.length > 1 ? 's' : ''} must be specified`,
  );
}

/** @param {string} type */
function invalidThis(type) {
  return codedError(TypeError, 'ERR_INVALID_THIS', `Value of "this" must be of type ${type}`);
}

/** @param {string} feature such as "crypto.createSign" */
function notImplemented(feature) {
  return codedError(Error, 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM', `${feature} is not implemented in Gangway`);
}

class AbortError extends Error {
  /**
   * @param {string} [message]
   * @param {ErrorOptions} [options]
   */
  constructor(message = 'The operation was aborted', options = undefined) {
    super(message, options);
    this.code = 'ABORT_ERR';
    this.name = 'AbortError';
  }
}

module.exports = {
  AbortError,
  codedError,
  describeReceived,
  invalidArgType,
  invalidArgValue,
  invalidThis,
  missingArgs,
  notImplemented,
  outOfRange,
};
