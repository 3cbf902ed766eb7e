// The global console and its class. Logging primitives loads neither streams nor the formatter.
const { StandardOutput, StreamOutput } = require('./internal/console/output.js');
const { format, formatWithOptions, inspect } = require('./internal/util/inspect.js');

/** @typedef {InstanceType<typeof StreamOutput>} Output */
/** @typedef {{ colorMode?: boolean | 'auto', inspectOptions?: any, groupIndentation?: number }} Settings */
/** @typedef {Record<string | symbol, any>} AnyConsole */

const stateKey = Symbol('console');
const extras = () => require('./internal/console/extras.js');

class State {
  indent = '';
  /** @type {Map<string, number>} */
  counts = new Map();
  /** @type {Map<string, bigint>} */
  timers = new Map();

  /**
   * @param {Output} out
   * @param {Output} err
   * @param {Settings} settings
   */
  constructor(out, err, { colorMode = 'auto', inspectOptions, groupIndentation = 2 }) {
    this.out = out;
    this.err = err;
    this.colorMode = colorMode;
    this.inspectOptions = inspectOptions;
    this.step = groupIndentation;
  }

  /** @type {(output: Output) => object | undefined} */
  optionsFor(output) {
    const colors = this.colorMode === 'auto' ? output.wantsColor() : this.colorMode;
    const given = this.inspectOptions instanceof Map ? this.inspectOptions.get(output.stream) : this.inspectOptions;
    return colors && given?.colors === undefined ? { ...given, colors } : given;
  }

  /** @type {(output: Output, args: unknown[]) => string} */
  format(output, args) {
    if (args.length === 1 && typeof args[0] === 'string') return args[0];
    const options = this.optionsFor(output);
    return options ? formatWithOptions(options, ...args) : format(...args);
  }

  /** @type {(output: Output, args: unknown[]) => void} */
  print(output, args) {
    const text = this.format(output, args);
    output.write(`${this.indent === '' ? text : this.indent + text.replaceAll('\n', `\n${this.indent}`)}\n`);
  }
}

/** @type {(name: string, channel: 'out' | 'err') => Function} */
const printer = (name, channel) =>
  ({
    /** @type {(this: AnyConsole, ...args: unknown[]) => void} */
    [name](...args) {
      this[stateKey].print(this[stateKey][channel], args);
    },
  })[name];

/** @type {Record<string, Function> & ThisType<AnyConsole>} */
const methods = {
  log: printer('log', 'out'),
  info: printer('info', 'out'),
  debug: printer('debug', 'out'),
  warn: printer('warn', 'err'),
  error: printer('error', 'err'),
  /** @type {(value: unknown, options?: object) => void} */
  dir(value, options) {
    const state = this[stateKey];
    state.print(state.out, [inspect(value, { customInspect: false, ...state.optionsFor(state.out), ...options })]);
  },
  time(label = 'default') {
    extras().startTimer(this[stateKey].timers, `${label}`);
  },
  timeEnd(label = 'default') {
    extras().logTimer(this, this[stateKey].timers, `${label}`, 'timeEnd', []);
    this[stateKey].timers.delete(`${label}`);
  },
  timeLog(label = 'default', /** @type {unknown[]} */ ...args) {
    extras().logTimer(this, this[stateKey].timers, `${label}`, 'timeLog', args);
  },
  /** @param {unknown[]} args */
  trace(...args) {
    const trace = { name: 'Trace', message: this[stateKey].format(this[stateKey].err, args), stack: '' };
    Error.captureStackTrace(trace, methods.trace);
    this.error(trace.stack);
  },
  /** @type {(holds: unknown, ...args: unknown[]) => void} */
  assert(holds, ...args) {
    if (holds) return;
    if (typeof args[0] === 'string') this.warn(`Assertion failed: ${args[0]}`, ...args.slice(1));
    else this.warn('Assertion failed', ...args);
  },
  clear() {
    if (this._stdout.isTTY && process.env.TERM !== 'dumb') this._stdout.write('\x1b[1;1H\x1b[0J');
  },
  count(label = 'default') {
    const { counts } = this[stateKey];
    const name = `${label}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    this.log(`${name}: ${counts.get(name)}`);
  },
  countReset(label = 'default') {
    if (!this[stateKey].counts.delete(`${label}`)) process.emitWarning(`Count for '${label}' does not exist`);
  },
  /** @param {unknown[]} args */
  group(...args) {
    if (args.length > 0) this.log(...args);
    this[stateKey].indent += ' '.repeat(this[stateKey].step);
  },
  groupEnd() {
    this[stateKey].indent = this[stateKey].indent.slice(this[stateKey].step);
  },
  /** @type {(data: unknown, columns?: string[]) => void} */
  table(data, columns) {
    const state = this[stateKey];
    this.log(require('./internal/console/table.js').tabulate(data, columns, state.optionsFor(state.out)) ?? data);
  },
};
methods.dirxml = methods.log;
methods.groupCollapsed = methods.group;

/** @type {(target: AnyConsole, source: AnyConsole, state: State) => void} */
function setUp(target, source, state) {
  /** @type {(output: Output) => PropertyDescriptor} */
  const streamOf = (output) => ({
    get: () => output.stream,
    set: (stream) => void (output.chosen = stream),
    configurable: true,
  });
  Object.defineProperties(target, {
    [stateKey]: { value: state },
    _stdout: streamOf(state.out),
    _stderr: streamOf(state.err),
  });
  for (const name of Object.keys(methods))
    target[name] = Object.defineProperty(source[name].bind(target), 'name', { value: name });
}

/**
 * @this {AnyConsole}
 * @param {any} options options, or the output stream
 * @param {unknown[]} rest the error stream and ignoreErrors
 * @returns {any}
 */
function Console(options, ...rest) {
  if (!(this instanceof Console)) return Reflect.construct(Console, [options, ...rest]);
  const { stdout, stderr, ignoreErrors, settings } = extras().readOptions(options, rest[0], rest[1]);
  setUp(
    this,
    this,
    new State(new StreamOutput(stdout, ignoreErrors), new StreamOutput(stderr, ignoreErrors), settings),
  );
  return this;
}
Object.assign(Console.prototype, methods);

/** @type {AnyConsole} */
const globalConsole = Object.create({});
setUp(globalConsole, methods, new State(new StandardOutput(1), new StandardOutput(2), {}));
Object.defineProperty(globalConsole, Symbol.toStringTag, { value: 'console', configurable: true });
Object.defineProperty(Console, Symbol.hasInstance, {
  /** @type {(this: Function, value: unknown) => boolean} */
  value(value) {
    return (this === Console && value === globalConsole) || Function.prototype[Symbol.hasInstance].call(this, value);
  },
});

// As on Node without an inspector attached, the last five have no effect.
module.exports = Object.assign(globalConsole, {
  Console,
  profile() {},
  profileEnd() {},
  timeStamp() {},
  context: () => Object.fromEntries(Object.keys(methods).map((name) => [name, () => {}])),
  createTask: () => ({ run: (/** @type {() => unknown} */ body) => body() }),
});
