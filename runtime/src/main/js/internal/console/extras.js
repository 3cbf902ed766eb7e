// The parts of the console that plain logging does not need.
const { codedError } = require('../errors.js');
const { validateInteger, validateObject, validateOneOf } = require('../validators.js');

/** @type {(first: any, errorStream: unknown, ignoring: unknown) => { stdout: any, stderr: any, ignoreErrors: boolean, settings: object }} */
exports.readOptions = (first, errorStream, ignoring) => {
  const options =
    !first || typeof first.write === 'function'
      ? { stdout: first, stderr: errorStream, ignoreErrors: ignoring }
      : first;
  const {
    stdout,
    stderr = stdout,
    ignoreErrors = true,
    colorMode = 'auto',
    inspectOptions,
    groupIndentation,
  } = options;
  for (const [name, stream] of Object.entries({ stdout, stderr })) {
    if (typeof stream?.write !== 'function') {
      throw codedError(
        TypeError,
        'ERR_CONSOLE_WRITABLE_STREAM',
        `Console expects a writable stream instance for ${name}`,
      );
    }
  }
  validateOneOf(colorMode, 'colorMode', ['auto', true, false]);
  if (groupIndentation !== undefined) validateInteger(groupIndentation, 'groupIndentation', 0, 1000);
  if (inspectOptions !== undefined) {
    validateObject(inspectOptions, 'options.inspectOptions');
    if (inspectOptions.colors !== undefined && options.colorMode !== undefined) {
      const message = 'Option "options.inspectOptions.color" cannot be used in combination with option "colorMode"';
      throw codedError(TypeError, 'ERR_INCOMPATIBLE_OPTION_PAIR', message);
    }
  }
  return {
    stdout,
    stderr,
    ignoreErrors: Boolean(ignoreErrors),
    settings: { colorMode, inspectOptions, groupIndentation },
  };
};

/** @param {number} ms */
function formatDuration(ms) {
  if (ms < 1000) return `${Number(ms.toFixed(3))}ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(3)}s`;
  const hours = Math.floor(ms / 3_600_000);
  const minutes = Math.floor(ms / 60_000) % 60;
  const seconds = ((ms % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return hours > 0
    ? `${hours}:${String(minutes).padStart(2, '0')}:${seconds} (h:mm:ss.mmm)`
    : `${minutes}:${seconds} (m:ss.mmm)`;
}

/** @type {(timers: Map<string, bigint>, label: string) => void} */
exports.startTimer = (timers, label) => {
  if (timers.has(label)) process.emitWarning(`Label '${label}' already exists for console.time()`);
  else timers.set(label, process.hrtime.bigint());
};

/** @type {(target: Record<string, any>, timers: Map<string, bigint>, label: string, method: string, args: unknown[]) => void} */
exports.logTimer = (target, timers, label, method, args) => {
  if (timers.has(label))
    target.log('%s: %s', label, formatDuration(Number(process.hrtime.bigint() - timers.get(label)) / 1e6), ...args);
  else process.emitWarning(`No such label '${label}' for console.${method}()`);
};
