// Most packages require this module for one small function, so everything larger loads when it is first called.
const { defineLazy, defineLazyExports } = require('./internal/lazy.js');
const { format, formatWithOptions, inspect, stripVTControlCharacters } = require('./internal/util/inspect.js');
const { callbackify, debuglog, deprecate, inherits, promisify } = require('./internal/util/wrappers.js');

/** @type {Record<string, any>} */
const util = {
  callbackify,
  debug: debuglog,
  debuglog,
  deprecate,
  format,
  formatWithOptions,
  inherits,
  inspect,
  promisify,
  stripVTControlCharacters,
  isArray: deprecate(
    Array.isArray,
    'The `util.isArray` API is deprecated. Please use `Array.isArray()` instead.',
    'DEP0044',
  ),
  _extend: deprecate(extend, 'The `util._extend` API is deprecated. Please use Object.assign() instead.', 'DEP0060'),
};

/** @type {(target: Record<string, unknown>, source: any) => object} */
function extend(target, source) {
  if (typeof source === 'object' && source !== null) for (const key of Object.keys(source)) target[key] = source[key];
  return target;
}

/** @type {(file: string, names: string[]) => void} */
function forwardFunctions(file, names) {
  for (const name of names)
    util[name] = { [name]: (/** @type {unknown[]} */ ...args) => require(file)[name](...args) }[name];
}

forwardFunctions('./internal/util/deep-equal.js', ['isDeepStrictEqual', 'isPartialDeepStrictEqual']);
forwardFunctions('./internal/util/diff.js', ['diff']);
forwardFunctions('./internal/util/parse-args.js', ['parseArgs']);
forwardFunctions('./internal/util/style-text.js', ['styleText']);
forwardFunctions('./internal/util/call-sites.js', ['getCallSites']);
forwardFunctions('./internal/util/debounce.js', ['debounce']);
forwardFunctions('./internal/util/throttle.js', ['throttle']);
forwardFunctions('./internal/parse-env.js', ['parseEnv']);
forwardFunctions('./internal/util/assorted.js', [
  '_errnoException',
  '_exceptionWithHostPort',
  'aborted',
  'convertProcessSignalToExitCode',
  'getSystemErrorMap',
  'getSystemErrorMessage',
  'getSystemErrorName',
  'markPromiseAsHandled',
  'setTraceSigInt',
  'toUSVString',
  'transferableAbortController',
  'transferableAbortSignal',
]);
defineLazy(util, 'types', () => require('./util/types.js'));
defineLazyExports(util, ['TextDecoder', 'TextEncoder'], () => require('./internal/encoding.js'));
defineLazyExports(util, ['MIMEType', 'MIMEParams'], () => require('./internal/util/mime.js'));

module.exports = /** @type {typeof import('node:util')} */ (util);
