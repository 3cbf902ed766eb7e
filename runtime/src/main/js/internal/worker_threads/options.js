// Checks the arguments of new Worker().
const process = require('../../process.js');
const { codedError, invalidArgType, invalidArgValue } = require('../errors.js');
const { hasOption } = require('../options.js');
const { validateArray, validateString } = require('../validators.js');
const { SHARE_ENV } = require('./thread.js');

/** @typedef {{ kind: 'file' | 'source' | 'url', text: string }} Script */

/**
 * @typedef {object} WorkerOptions
 * @property {unknown[]} [argv]
 * @property {Record<string, unknown> | symbol | null} [env]
 * @property {boolean} [eval]
 * @property {string[]} [execArgv]
 * @property {string} [name]
 * @property {boolean} [stdin]
 * @property {boolean} [stdout]
 * @property {boolean} [stderr]
 * @property {unknown[]} [transferList]
 * @property {unknown} [workerData]
 */

/**
 * @typedef {object} Launch what Java needs to make the instance
 * @property {string[]} argv
 * @property {string[] | undefined} execArgv undefined to inherit it, and the flags
 * @property {[string, string[]][] | undefined} flags
 * @property {string[][] | undefined} env undefined to share the parent's
 * @property {boolean} stdin
 * @property {boolean} stdout
 * @property {boolean} stderr
 */

/** @type {(given: any, options: WorkerOptions) => Script} */
function toScript(given, options) {
  if (options.eval) {
    if (typeof given !== 'string')
      throw invalidArgValue('options.eval', options.eval, "must be false when 'filename' is not a string");
    return { kind: 'source', text: given };
  }
  if (given?.href && given.protocol) {
    return given.protocol === 'data:'
      ? { kind: 'url', text: given.href }
      : { kind: 'file', text: require('../../url.js').fileURLToPath(given) };
  }
  if (typeof given !== 'string') throw invalidArgType('filename', ['string', 'URL'], given);
  if (['/', './', '../'].some((start) => given.startsWith(start)))
    return { kind: 'file', text: require('../../path.js').resolve(given) };
  const scheme = ['file://', 'data:'].find((start) => given.startsWith(start));
  const rule =
    "The worker script or module filename must be an absolute path or a relative path starting with './' or '../'.";
  throw codedError(
    TypeError,
    'ERR_WORKER_PATH',
    `${rule}${scheme ? ` Wrap ${scheme} URLs with \`new URL\`.` : ''} Received "${given}"`,
  );
}

/** @param {WorkerOptions['env']} given */
function toEnv(given) {
  if (given === SHARE_ENV) return undefined;
  if (given != null && typeof given !== 'object')
    throw invalidArgType('options.env', ['object', 'undefined', 'null', 'worker_threads.SHARE_ENV'], given);
  return Object.entries(given ?? process.env).map(([name, value]) => [name, `${value}`]);
}

/** @param {string[]} execArgv */
function toFlags(execArgv) {
  const flags = require('../process/environment-flags.js').parseFlags(execArgv);
  // On Node this option is the engine's, and so holds for every thread.
  if (hasOption('--expose-gc') || hasOption('--expose_gc')) flags.set('--expose-gc', []);
  return [...flags];
}

/** @type {(script: Script, options: WorkerOptions) => Launch} */
function toLaunch(script, options) {
  if (options.execArgv) validateArray(options.execArgv, 'options.execArgv');
  if (options.argv) validateArray(options.argv, 'options.argv');
  if (options.name) validateString(options.name, 'options.name');
  const execArgv = options.execArgv ? options.execArgv.map(String) : undefined;
  return {
    argv: [script.kind === 'file' ? script.text : '[worker eval]', ...(options.argv || []).map(String)],
    execArgv,
    flags: execArgv && toFlags(execArgv),
    env: toEnv(options.env),
    stdin: Boolean(options.stdin),
    stdout: Boolean(options.stdout),
    stderr: Boolean(options.stderr),
  };
}

module.exports = { toLaunch, toScript };
