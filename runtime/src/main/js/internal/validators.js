// Argument checks that throw what Node throws.
const { invalidArgType, invalidArgValue, outOfRange } = require('./errors.js');

/** @typedef {(value: any, name: string) => void} Check */
/** @typedef {(value: any, name: string, min?: number, max?: number) => void} RangeCheck */

/** @type {(type: string) => Check} */
const ofType = (type) => (value, name) => {
  if (typeof value !== type) throw invalidArgType(name, type, value);
};

exports.validateString = ofType('string');
exports.validateBoolean = ofType('boolean');
exports.validateFunction = ofType('function');

/** @type {Check} */
exports.validateObject = (value, name) => {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) throw invalidArgType(name, 'Object', value);
};

/** @type {Check} */
exports.validateArray = (value, name) => {
  if (!Array.isArray(value)) throw invalidArgType(name, 'Array', value);
};

/** @type {Check} */
exports.validateBuffer = (value, name) => {
  if (!ArrayBuffer.isView(value)) throw invalidArgType(name, ['Buffer', 'TypedArray', 'DataView'], value);
};

/** @type {Check} undefined passes */
exports.validateAbortSignal = (value, name) => {
  if (value !== undefined && (value === null || typeof value !== 'object' || !('aborted' in value))) {
    throw invalidArgType(name, 'AbortSignal', value);
  }
};

/** @type {RangeCheck} */
exports.validateNumber = (value, name, min, max) => {
  if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
  if ((min !== undefined && !(value >= min)) || (max !== undefined && !(value <= max))) {
    const bounds = [min !== undefined && `>= ${min}`, max !== undefined && `<= ${max}`];
    throw outOfRange(name, bounds.filter(Boolean).join(' && '), value);
  }
};

/** @type {(lowest: number, highest: number) => RangeCheck} */
const integerBetween =
  (lowest, highest) =>
  (value, name, min = lowest, max = highest) => {
    if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
    if (!Number.isInteger(value)) throw outOfRange(name, 'an integer', value);
    if (value < min || value > max) throw outOfRange(name, `>= ${min} && <= ${max}`, value);
  };

exports.validateInteger = integerBetween(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
exports.validateInt32 = integerBetween(-(2 ** 31), 2 ** 31 - 1);
exports.validateUint32 = integerBetween(0, 2 ** 32 - 1);

/** @type {(value: unknown, name: string, allowed: unknown[]) => void} */
exports.validateOneOf = (value, name, allowed) => {
  if (!allowed.includes(value)) {
    const list = allowed.map((one) => (typeof one === 'string' ? `'${one}'` : String(one))).join(', ');
    throw invalidArgValue(name, value, `must be one of: ${list}`);
  }
};
