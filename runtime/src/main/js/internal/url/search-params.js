// The URLSearchParams class.
const { codedError, invalidThis, missingArgs } = require('../errors.js');
const { validateFunction } = require('../validators.js');
const { percentDecodeText } = require('./percent.js');

/** @typedef {[name: string, value: string]} Pair */
/** @typedef {import('node:util').InspectOptions} InspectOptions */

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** @type {(value: unknown) => string} */
const toText = (value) => `${value}`.toWellFormed();

/** @type {(value: unknown) => value is object} */
const isObject = (value) => Object(value) === value;

/** @param {string} text */
function decodeField(text) {
  const spaced = text.replaceAll('+', ' ');
  return spaced.includes('%') ? percentDecodeText(spaced).toString() : spaced;
}

/** @type {(text: string) => string} */
const encodeField = (text) =>
  encodeURIComponent(text).replace(/[!'()~]|%20/g, (found) =>
    found === '%20' ? '+' : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** @type {(query: string) => Pair[]} */
function parseQuery(query) {
  return query
    .split('&')
    .filter(Boolean)
    .map((field) => {
      const equals = field.indexOf('=');
      return equals < 0
        ? [decodeField(field), '']
        : [decodeField(field.slice(0, equals)), decodeField(field.slice(equals + 1))];
    });
}

/** @type {(pair: any) => Pair} */
function toPair(pair) {
  const items =
    isObject(pair) && typeof Reflect.get(pair, Symbol.iterator) === 'function'
      ? Array.from(/** @type {unknown[]} */ (pair), toText)
      : [];
  if (items.length !== 2)
    throw codedError(TypeError, 'ERR_INVALID_TUPLE', 'Each query pair must be an iterable [name, value] tuple');
  return [items[0], items[1]];
}

/** @type {(init: any) => Pair[]} */
function initialPairs(init) {
  if (init === undefined) return [];
  if (!isObject(init)) {
    const text = toText(init);
    return parseQuery(text[0] === '?' ? text.slice(1) : text);
  }
  const iterate = Reflect.get(init, Symbol.iterator);
  if (iterate == null) {
    const keys = Reflect.ownKeys(init).filter((key) => Object.prototype.propertyIsEnumerable.call(init, key));
    return [...new Map(keys.map((key) => [toText(key), toText(Reflect.get(init, key))]))];
  }
  if (typeof iterate !== 'function')
    throw codedError(TypeError, 'ERR_ARG_NOT_ITERABLE', 'Query pairs must be iterable');
  return Array.from(/** @type {unknown[]} */ (init), toPair);
}

/** @type {(options: InspectOptions) => InspectOptions} */
const nested = (options) => ({ ...options, depth: options.depth == null ? null : options.depth - 1 });

/** @typedef {{ pairs: Pair[], onChange?: () => void }} State */
/** @type {(params: unknown) => State} */
let stateOf;

/** @type {(state: State, pairs: Pair[]) => void} */
function update(state, pairs) {
  state.pairs = pairs;
  state.onChange?.();
}

/** @type {(params: unknown) => string} */
const queryOf = (params) =>
  stateOf(params)
    .pairs.map(([name, value]) => `${encodeField(name)}=${encodeField(value)}`)
    .join('&');

/** @type {(name: unknown, value: unknown) => (pair: Pair) => boolean} */
function matcher(name, value) {
  const wantedName = toText(name);
  const wantedValue = value === undefined ? undefined : toText(value);
  return (pair) => pair[0] === wantedName && (wantedValue === undefined || pair[1] === wantedValue);
}

class URLSearchParamsIterator {
  #state;
  #pick;
  #index = 0;

  /**
   * @param {State} state
   * @param {(pair: Pair) => unknown} pick
   */
  constructor(state, pick) {
    this.#state = state;
    this.#pick = pick;
  }

  next() {
    if (!isObject(this) || !(#state in this)) throw invalidThis('URLSearchParamsIterator');
    const done = this.#index >= this.#state.pairs.length;
    return { value: done ? undefined : this.#pick(this.#state.pairs[this.#index++]), done };
  }

  /** @type {(depth: number, options: InspectOptions & { stylize: (text: string, style: string) => string }) => string} */
  [INSPECT](depth, options) {
    if (depth < 0) return options.stylize('[Object]', 'special');
    const { inspect } = require('node:util');
    const items = this.#state.pairs.slice(this.#index).map(this.#pick);
    const shown = items.map((item) => inspect(item, nested(options)));
    const body = inspect(items, nested(options)).includes('\n') ? `\n  ${shown.join(',\n  ')}` : ` ${shown.join(', ')}`;
    return `URLSearchParams Iterator {${body} }`;
  }
}

class URLSearchParams {
  /** @type {State} */
  #state;

  static {
    stateOf = (params) => {
      if (!isObject(params) || !(#state in params)) throw invalidThis('URLSearchParams');
      return params.#state;
    };
  }

  /** @param {unknown} [init] */
  constructor(init = undefined) {
    this.#state = { pairs: initialPairs(init) };
  }

  get size() {
    return stateOf(this).pairs.length;
  }

  /** @type {(name: unknown, value: unknown) => void} */
  append(name, value) {
    const state = stateOf(this);
    if (arguments.length < 2) throw missingArgs('name', 'value');
    state.pairs.push([toText(name), toText(value)]);
    state.onChange?.();
  }

  /** @type {(name: unknown, value?: unknown) => void} */
  delete(name, value = undefined) {
    const state = stateOf(this);
    if (arguments.length < 1) throw missingArgs('name');
    const matches = matcher(name, value);
    update(
      state,
      state.pairs.filter((pair) => !matches(pair)),
    );
  }

  /** @param {unknown} name */
  get(name) {
    const { pairs } = stateOf(this);
    if (arguments.length < 1) throw missingArgs('name');
    return pairs.find(matcher(name, undefined))?.[1] ?? null;
  }

  /** @param {unknown} name */
  getAll(name) {
    const { pairs } = stateOf(this);
    if (arguments.length < 1) throw missingArgs('name');
    return pairs.filter(matcher(name, undefined)).map((pair) => pair[1]);
  }

  /** @type {(name: unknown, value?: unknown) => boolean} */
  has(name, value = undefined) {
    const { pairs } = stateOf(this);
    if (arguments.length < 1) throw missingArgs('name');
    return pairs.some(matcher(name, value));
  }

  /** @type {(name: unknown, value: unknown) => void} */
  set(name, value) {
    const state = stateOf(this);
    if (arguments.length < 2) throw missingArgs('name', 'value');
    /** @type {Pair} */
    const pair = [toText(name), toText(value)];
    const first = state.pairs.findIndex(([other]) => other === pair[0]);
    const others = state.pairs.filter(([other]) => other !== pair[0]);
    update(state, others.toSpliced(first < 0 ? others.length : first, 0, pair));
  }

  sort() {
    const state = stateOf(this);
    update(
      state,
      state.pairs.sort(([a], [b]) => (a < b ? -1 : Number(a > b))),
    );
  }

  entries() {
    return new URLSearchParamsIterator(stateOf(this), ([name, value]) => [name, value]);
  }

  /** @type {(callback: (value: string, name: string, params: URLSearchParams) => void, thisArg?: unknown) => void} */
  forEach(callback, thisArg = undefined) {
    const state = stateOf(this);
    validateFunction(callback, 'callback');
    for (let i = 0; i < state.pairs.length; i++) callback.call(thisArg, state.pairs[i][1], state.pairs[i][0], this);
  }

  keys() {
    return new URLSearchParamsIterator(stateOf(this), (pair) => pair[0]);
  }

  values() {
    return new URLSearchParamsIterator(stateOf(this), (pair) => pair[1]);
  }

  toString() {
    return queryOf(this);
  }

  /** @type {(depth: number, options: InspectOptions & { stylize: (text: string, style: string) => string }) => string} */
  [INSPECT](depth, options) {
    const { pairs } = stateOf(this);
    if (depth < 0) return options.stylize('[Object]', 'special');
    const { inspect, stripVTControlCharacters } = require('node:util');
    const shown = pairs.map((pair) => pair.map((text) => inspect(text, nested(options))).join(' => '));
    const isLong = stripVTControlCharacters(shown.join(', ')).length > options?.breakLength;
    return `${this.constructor.name} {${isLong ? `\n  ${shown.join(',\n  ')} ` : shown.length > 0 ? ` ${shown.join(', ')} ` : ''}}`;
  }
}

const { prototype } = URLSearchParams;
for (const key of Object.getOwnPropertyNames(prototype))
  Object.defineProperty(prototype, key, { enumerable: key !== 'constructor' });
Object.defineProperties(prototype, {
  [Symbol.toStringTag]: { value: 'URLSearchParams', configurable: true },
  [Symbol.iterator]: { value: prototype.entries, writable: true, configurable: true },
});
Reflect.deleteProperty(URLSearchParamsIterator.prototype, 'constructor');
Object.setPrototypeOf(URLSearchParamsIterator.prototype, Iterator.prototype);
Object.defineProperties(URLSearchParamsIterator.prototype, {
  next: { enumerable: true },
  [Symbol.toStringTag]: { value: 'URLSearchParams Iterator', configurable: true },
});

/** @type {(params: unknown, query: string) => void} */
function reload(params, query) {
  stateOf(params).pairs = parseQuery(query);
}

/** @type {(query: string, onChange: () => void) => any} the parameters of a URL, which is told when they change */
function createBound(query, onChange) {
  const params = new URLSearchParams();
  Object.assign(stateOf(params), { pairs: parseQuery(query), onChange });
  return params;
}

module.exports = { URLSearchParams, createBound, queryOf, reload };
