// exec and execFile, which gather a child's output.
const { Buffer } = require('../../buffer.js');
const { codedError } = require('../errors.js');
const { killSignalNumber, parseExecFileArguments, shellOptions, validateLimits } = require('./plan.js');
const { spawn } = require('./spawn.js');

/** @typedef {import('./spawn.js').Child} Child */
/** @typedef {import('./plan.js').Options} Options */

const DEFAULTS = { encoding: 'utf8', maxBuffer: 1024 * 1024, killSignal: 'SIGTERM' };

/**
 * @param {import('node:stream').Readable} stream
 * @param {Options} options
 * @param {() => void} onOverflow
 * @returns {() => string | Buffer} gives what has come so far
 */
function gather(stream, { encoding, maxBuffer }, onOverflow) {
  if (encoding !== 'buffer' && Buffer.isEncoding(encoding)) stream.setEncoding(encoding);
  /** @type {any[]} */
  const chunks = [];
  let room = maxBuffer ?? Infinity;
  stream.on('data', (chunk) => {
    const size = Buffer.byteLength(chunk, stream.readableEncoding ?? undefined);
    chunks.push(size > room ? chunk.slice(0, Math.max(room, 0)) : chunk);
    room -= size;
    if (room < 0) onOverflow();
  });
  return () => (stream.readableEncoding ? chunks.join('') : Buffer.concat(chunks));
}

/** @type {(file: string, ...rest: any[]) => Child} */
function execFile(file, ...rest) {
  const { args, options: given, callback } = parseExecFileArguments(rest);
  /** @type {Options} */
  const options = { ...DEFAULTS, ...given };
  validateLimits(options);
  const killSignal = killSignalNumber(options.killSignal);
  const { cwd, env, uid, gid, shell, signal, argv0 } = options;
  const child = spawn(file, args, { cwd, env, uid, gid, shell, signal, argv0, killSignal });
  const cmd = [file, ...args].join(' ');

  /** @type {Error | undefined} */
  let failure;
  let wasStopped = false;
  let isFinished = false;
  const closeOutput = () => [child.stdout, child.stderr].forEach((stream) => stream.destroy());
  const stop = () => {
    wasStopped = true;
    closeOutput();
    child.kill(killSignal);
  };
  const timer = options.timeout > 0 ? setTimeout(stop, options.timeout) : undefined;
  const readers = ['stdout', 'stderr'].map((name) =>
    gather(Reflect.get(child, name), options, () => {
      failure ??= codedError(RangeError, 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER', `${name} maxBuffer length exceeded`);
      stop();
    }),
  );

  /** @type {(code?: number, signal?: string) => void} */
  const finish = (code, exitSignal) => {
    if (isFinished) return;
    isFinished = true;
    if (timer) clearTimeout(timer);
    const [stdout, stderr] = readers.map((read) => read());
    if (code !== 0) {
      failure ??= Object.assign(new Error(`Command failed: ${cmd}\n${stderr}`), {
        code,
        killed: child.killed || wasStopped,
        signal: exitSignal,
      });
    }
    callback?.(failure ? Object.assign(failure, { cmd }) : null, stdout, stderr);
  };
  child.on('close', finish);
  child.on('error', (error) => {
    failure = error;
    closeOutput();
    finish();
  });
  return child;
}

/** @type {(command: string, options?: any, callback?: Function) => Child} */
function exec(command, options, callback) {
  return typeof options === 'function'
    ? execFile(command, shellOptions(command), options)
    : execFile(command, shellOptions(command, options), callback);
}

/**
 * What util.promisify makes of exec and execFile.
 * @param {Function} launch
 * @param {unknown[]} args
 */
function promised(launch, args) {
  const { promise, resolve, reject } = Promise.withResolvers();
  /** @type {(error: Error | null, stdout: unknown, stderr: unknown) => void} */
  const settle = (error, stdout, stderr) =>
    error ? reject(Object.assign(error, { stdout, stderr })) : resolve({ stdout, stderr });
  return Object.assign(promise, { child: launch(...args, settle) });
}

module.exports = { exec, execFile, promised };
