// What Web IDL asks of a class, and how Node shows its instances.
const { codedError } = require('./errors.js');

const customInspect = Symbol.for('nodejs.util.inspect.custom');

/** @param {Function} type its members become enumerable, and it gets a string tag */
exports.exposeAsInterface = (type) => {
  for (const name of Object.getOwnPropertyNames(type.prototype)) {
    if (name !== 'constructor') Object.defineProperty(type.prototype, name, { enumerable: true });
  }
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: type.name, configurable: true });
};

/** @type {(type: Function, summarize: (instance: any) => object) => void} */
exports.showAs = (type, summarize) => {
  /** @type {(this: object, depth: number | null, options: { depth?: number | null }) => string} */
  function show(depth, options) {
    const { name } = this.constructor;
    if (depth < 0) return `[${name}]`;
    const inner = { ...options, depth: options?.depth == null ? null : options.depth - 1 };
    return `${name} ${require('./util/inspect.js').inspect(summarize(this), inner)}`;
  }
  Object.defineProperty(type.prototype, customInspect, { value: show, writable: true, configurable: true });
};

exports.illegalConstructor = () => codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
