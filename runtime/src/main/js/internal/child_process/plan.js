// Checks the arguments of spawn and its relatives, and works out what to start.
const { codedError, invalidArgType, invalidArgValue, outOfRange } = require('../errors.js');
const { validateBoolean, validateObject, validateString } = require('../validators.js');

/** @typedef {Record<string, any>} Options */
/** @typedef {Options & { file: string, args: string[], envPairs: string[] }} Plan args begins with argv[0] */

/** @type {() => Record<string, number>} */
const signals = () => require('../constants.js').os.signals;

/** @type {(value: unknown, name: string) => void} C would read only as far as a NUL */
function refuseNul(value, name) {
  if (typeof value === 'string' && value.includes('\0'))
    throw invalidArgValue(name, value, 'must be a string without null bytes');
}

/** @type {(value: string, name: string) => void} */
function validateText(value, name) {
  validateString(value, name);
  refuseNul(value, name);
}

/** @type {(value: any, name: string) => string} */
function toPath(value, name) {
  let path = value;
  if (value?.href && value.protocol) path = require('node:url').fileURLToPath(value);
  else if (value instanceof Uint8Array) path = Buffer.from(value).toString();
  if (typeof path !== 'string') throw invalidArgType(name, ['string', 'Buffer', 'URL'], value);
  if (path.includes('\0')) throw invalidArgValue(name, path, 'must be a string, Uint8Array, or URL without null bytes');
  return path;
}

/** @type {(signal: string | number) => number} */
function signalNumber(signal) {
  const number = typeof signal === 'string' ? signals()[signal.toUpperCase()] : signal;
  if (!Object.values(signals()).includes(number))
    throw codedError(TypeError, 'ERR_UNKNOWN_SIGNAL', `Unknown signal: ${signal}`);
  return number;
}

/** @type {(number: number) => string} */
const signalName = (number) => Object.keys(signals()).find((name) => signals()[name] === number) ?? '';

/** @type {(signal: unknown) => number} */
function killSignalNumber(signal) {
  if (typeof signal === 'string' || typeof signal === 'number') return signalNumber(signal);
  if (signal != null) throw invalidArgType('options.killSignal', ['string', 'number'], signal);
  return signals().SIGTERM;
}

/** @param {Options} options */
function validateLimits({ timeout, maxBuffer }) {
  if (timeout != null && !(Number.isInteger(timeout) && timeout >= 0))
    throw outOfRange('timeout', 'an unsigned integer', timeout);
  if (maxBuffer != null && !(typeof maxBuffer === 'number' && maxBuffer >= 0))
    throw outOfRange('options.maxBuffer', 'a positive number', maxBuffer);
}

/** @param {Options} options */
function validateOptions(options) {
  for (const name of ['detached', 'windowsHide', 'windowsVerbatimArguments']) {
    if (options[name] != null) validateBoolean(options[name], `options.${name}`);
  }
  for (const name of ['uid', 'gid']) {
    const id = options[name];
    if (id != null && (typeof id !== 'number' || id !== (id | 0))) throw invalidArgType(`options.${name}`, 'int32', id);
  }
  const { shell, argv0 } = options;
  if (shell != null && typeof shell !== 'boolean' && typeof shell !== 'string')
    throw invalidArgType('options.shell', ['boolean', 'string'], shell);
  refuseNul(shell, 'options.shell');
  if (argv0 != null) validateText(argv0, 'options.argv0');
}

/** @type {(env: Record<string, unknown>) => string[]} inherited properties count */
function environmentPairs(env) {
  const pairs = [];
  for (const name in env) {
    if (env[name] === undefined) continue;
    const value = `${env[name]}`;
    refuseNul(name, `options.env['${name}']`);
    refuseNul(value, `options.env['${name}']`);
    pairs.push(`${name}=${value}`);
  }
  return pairs;
}

/** @type {(file: string, args?: any, options?: Options) => Plan} */
function makePlan(file, args, options) {
  validateText(file, 'file');
  if (file === '') throw invalidArgValue('file', file, 'cannot be empty');
  if (args != null && typeof args !== 'object') throw invalidArgType('args', 'object', args);
  const skipsArgs = args != null && !Array.isArray(args);
  const given = skipsArgs ? args : options;
  const words = Array.from(skipsArgs ? [] : (args ?? []), String);
  words.forEach((word, i) => refuseNul(word, `args[${i}]`));
  if (given !== undefined) validateObject(given, 'options');
  /** @type {Options} */
  const own = { __proto__: null, ...given };
  validateOptions(own);

  const { shell } = own;
  const program = !shell ? file : shell === true ? '/bin/sh' : shell;
  return Object.assign(own, {
    file: program,
    args: [own.argv0 ?? program, ...(shell ? ['-c', [file, ...words].join(' ')] : words)],
    cwd: own.cwd == null ? undefined : toPath(own.cwd, 'options.cwd'),
    envPairs: environmentPairs(own.env || process.env),
  });
}

/**
 * Sorts out the optional arguments of execFile and execFileSync.
 * @param {any[]} rest what follows the file
 * @returns {{ args: string[], options: Options, callback?: Function }}
 */
function parseExecFileArguments(rest) {
  const [args, second, third] = Array.isArray(rest[0]) || rest[0] == null ? rest : [[], ...rest];
  if (rest[0] != null && typeof rest[0] !== 'object' && typeof rest[0] !== 'function')
    throw invalidArgType('args', 'object', rest[0]);
  const [options, callback] = typeof second === 'function' ? [null, second] : [second, third];
  if (options != null) validateObject(options, 'options');
  if (callback != null && typeof callback !== 'function') throw invalidArgType('callback', 'function', callback);
  return { args: args ?? [], options: options ?? {}, callback };
}

/** @type {(command: string, options?: Options) => Options} */
function shellOptions(command, options) {
  validateText(command, 'command');
  const own = { ...options };
  return { ...own, shell: typeof own.shell === 'string' ? own.shell : true };
}

/** @type {(errno: number, syscall: string, plan: Plan) => Error} */
function spawnError(errno, syscall, { file, args }) {
  return Object.assign(require('../system-errors.js').errnoException(errno, `${syscall} ${file}`), {
    path: file,
    spawnargs: args.slice(1),
  });
}

module.exports = {
  killSignalNumber,
  makePlan,
  parseExecFileArguments,
  shellOptions,
  signalName,
  signalNumber,
  spawnError,
  toPath,
  validateLimits,
};
