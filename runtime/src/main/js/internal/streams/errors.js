// The errors that readable-stream throws, made as the rest of Gangway makes them. See runtime/bundle/streams.mjs.
const {
  AbortError,
  codedError,
  describeReceived,
  invalidArgType,
  invalidArgValue,
  missingArgs,
  outOfRange,
} = require('../errors.js');

/** @type {Record<string, [new (message: string) => Error, (...args: any[]) => string]>} */
const WORDED_HERE = {
  ERR_ILLEGAL_CONSTRUCTOR: [TypeError, () => 'Illegal constructor'],
  ERR_INVALID_RETURN_VALUE: [
    TypeError,
    (wanted, name, value) =>
      `Expected ${wanted} to be returned from the "${name}" function but got ${describeReceived(value)}.`,
  ],
  ERR_METHOD_NOT_IMPLEMENTED: [Error, (name) => `The ${name} method is not implemented`],
  ERR_MULTIPLE_CALLBACK: [Error, () => 'Callback called multiple times'],
  ERR_STREAM_ALREADY_FINISHED: [Error, (name) => `Cannot call ${name} after a stream was finished`],
  ERR_STREAM_CANNOT_PIPE: [Error, () => 'Cannot pipe, not readable'],
  ERR_STREAM_DESTROYED: [Error, (name) => `Cannot call ${name} after a stream was destroyed`],
  ERR_STREAM_NULL_VALUES: [TypeError, () => 'May not write null values to stream'],
  ERR_STREAM_PREMATURE_CLOSE: [Error, () => 'Premature close'],
  ERR_STREAM_PUSH_AFTER_EOF: [Error, () => 'stream.push() after EOF'],
  ERR_STREAM_UNABLE_TO_PIPE: [Error, () => 'Cannot pipe to a closed or destroyed stream'],
  ERR_STREAM_UNSHIFT_AFTER_END_EVENT: [Error, () => 'stream.unshift() after end event'],
  ERR_STREAM_WRITE_AFTER_END: [Error, () => 'write after end'],
  ERR_UNKNOWN_ENCODING: [
    TypeError,
    (name) => `Unknown encoding: ${typeof name === 'string' ? name : require('../util/inspect.js').inspect(name)}`,
  ],
};

/** @type {Record<string, any>} functions that return an error, with or without `new` */
const codes = {
  ERR_INVALID_ARG_TYPE: invalidArgType,
  ERR_INVALID_ARG_VALUE: invalidArgValue,
  ERR_MISSING_ARGS: missingArgs,
  ERR_OUT_OF_RANGE: outOfRange,
};
for (const [code, [Base, word]] of Object.entries(WORDED_HERE)) {
  codes[code] = function (/** @type {unknown[]} */ ...args) {
    return codedError(Base, code, word(...args));
  };
}

/** @type {(earlier: any, later: any) => unknown} */
function aggregateTwoErrors(earlier, later) {
  if (!earlier || !later || earlier === later) return earlier || later;
  if (!Array.isArray(later.errors))
    return Object.assign(new AggregateError([later, earlier], later.message), { code: later.code });
  later.errors.push(earlier);
  return later;
}

module.exports = { AbortError, aggregateTwoErrors, codes };
