// spawnSync, execSync and execFileSync, which need no streams.
const { Buffer } = require('../../buffer.js');
const { invalidArgType } = require('../errors.js');
const { writeAll, writeDirect } = require('../stdio/output.js');
const {
  killSignalNumber,
  makePlan,
  parseExecFileArguments,
  shellOptions,
  signalName,
  spawnError,
  validateLimits,
} = require('./plan.js');
const { parseSlots } = require('./slots.js');

const binding = internalBinding('child_process');

const IGNORE = -1;
const PIPE = -2;
const DEFAULT_MAX_BUFFER = 1024 * 1024;

/** @typedef {import('./plan.js').Options} Options */

/** @type {(options: Options) => ArrayBufferView | undefined} */
function inputBytes({ input, encoding }) {
  if (!input || ArrayBuffer.isView(input)) return input || undefined;
  if (typeof input !== 'string')
    throw invalidArgType('options.stdio[0]', ['Buffer', 'TypedArray', 'DataView', 'string'], input);
  return Buffer.from(input, encoding === 'buffer' ? undefined : encoding);
}

/** @type {(slot: import('./slots.js').Slot) => number} an embedder's input cannot be read while the loop waits */
function descriptorFor({ type, fd }) {
  if (type === 'inherit') return fd;
  return type === 'ignore' || fd === 0 ? IGNORE : PIPE;
}

/** @type {(file: string, args?: any, options?: Options) => Record<string, any>} */
function spawnSync(file, args, options) {
  const plan = makePlan(file, args, options);
  validateLimits(plan);
  const killSignal = killSignalNumber(plan.killSignal);
  const slots = parseSlots(plan.stdio, true);
  const input = inputBytes(plan);
  if (input) slots[0] = { type: 'pipe' };
  const gathers = slots.slice(1).some(({ type }) => type === 'pipe');
  const maxBuffer = !gathers ? Infinity : 'maxBuffer' in plan ? (plan.maxBuffer ?? Infinity) : DEFAULT_MAX_BUFFER;
  const { pid, error, code, signal, outputs } = binding.spawnSync(
    plan,
    slots.map(descriptorFor),
    input,
    plan.timeout ?? 0,
    maxBuffer,
    killSignal,
  );

  /** @type {(bytes: ArrayBuffer | null, index: number) => Buffer | string | null} */
  const deliver = (bytes, index) => {
    if (!bytes) return null;
    const buffer = Buffer.from(bytes);
    if (slots[index].type === 'pipe')
      return plan.encoding && plan.encoding !== 'buffer' ? buffer.toString(plan.encoding) : buffer;
    writeAll(slots[index].fd, buffer);
    return null;
  };
  const output = pid === 0 ? null : outputs.map(deliver);
  return {
    ...(error < 0 && { error: spawnError(error, 'spawnSync', plan) }),
    status: pid === 0 || signal ? null : code,
    signal: signal ? signalName(signal) : null,
    output,
    pid,
    stdout: output?.[1],
    stderr: output?.[2],
  };
}

/** @type {(file: string, args: string[], options: Options) => Buffer | string | null} */
function runOrThrow(file, args, options) {
  const result = spawnSync(file, args, options);
  const { stderr } = result;
  if (!options.stdio && stderr?.length > 0) {
    const stdio = require('../stdio/output.js');
    if (stdio.isStreamCreated(2)) stdio.getStderr().write(stderr);
    else writeDirect(2, stderr);
  }
  if (!result.error && result.status === 0) return result.stdout;
  const command = [options.argv0 || file, ...args].join(' ');
  throw Object.assign(
    result.error ?? new Error(`Command failed: ${command}${stderr?.length > 0 ? `\n${stderr}` : ''}`),
    result,
  );
}

/** @type {(file: string, ...rest: any[]) => Buffer | string | null} */
function execFileSync(file, ...rest) {
  const { args, options } = parseExecFileArguments(rest);
  return runOrThrow(file, args, options);
}

/** @type {(command: string, options?: Options) => Buffer | string | null} */
function execSync(command, options) {
  return runOrThrow(command, [], shellOptions(command, options));
}

module.exports = { execFileSync, execSync, spawnSync };
