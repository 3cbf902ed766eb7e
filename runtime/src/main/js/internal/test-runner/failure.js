const { isNativeError } = require('../../util/types.js');
const { inspect } = require('../util/inspect.js');

/**
 * Why a test failed, as plain data that can pass from a child process to the runner.
 * @typedef {object} Failure
 * @property {string} failureType
 * @property {string} message
 * @property {string} shown the cause, inspected
 * @property {Record<string, string>} fields more lines for TAP, each already in its final form
 * @property {string[]} [frames]
 */

/** @type {(failureType: string, cause: any) => Failure} */
exports.describeFailure = (failureType, cause) => {
  const isError = isNativeError(cause) || cause instanceof Error;
  const shown = inspect(cause, { breakLength: Infinity });
  /** @type {Record<string, unknown>} */
  const fields = { code: (isError && cause.code) || 'ERR_TEST_FAILURE' };
  if (!isError)
    return {
      failureType,
      message: typeof cause === 'string' ? cause : shown,
      shown,
      fields: { code: inspect(fields.code) },
    };
  if (cause.name !== 'Error') fields.name = cause.name;
  if ('expected' in cause && 'actual' in cause)
    Object.assign(fields, { expected: cause.expected, actual: cause.actual, operator: cause.operator });
  const frames = [...String(cause.stack).matchAll(/^ +at (.*)$/gm)].map((match) => match[1]);
  const inspected = Object.entries(fields).map(([name, value]) => [name, inspect(value, { breakLength: Infinity })]);
  return { failureType, message: String(cause.message), shown, fields: Object.fromEntries(inspected), frames };
};

/** @type {(failure: Failure | undefined) => boolean} */
exports.isCancellation = (failure) =>
  ['cancelledByParent', 'testAborted', 'testTimeoutFailure'].includes(failure?.failureType);
