// mock.fn, mock.method and their relatives.
const { invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const { validateBoolean, validateFunction, validateInteger, validateObject } = require('../validators.js');

/** @typedef {{ times?: number, getter?: boolean, setter?: boolean }} Options */

class MockFunctionContext {
  /** @type {object[]} */
  #calls = [];
  /** @type {Map<number, Function>} by the number of the call */
  #once = new Map();
  #implementation;
  #original;
  #times;
  #putBack;

  /**
   * @param {Function} original
   * @param {Function} implementation
   * @param {number} times
   * @param {() => void} [putBack] restores a mocked property
   */
  constructor(original, implementation, times, putBack) {
    if (times !== Infinity) validateInteger(times, 'options.times', 1);
    this.#original = original;
    this.#implementation = implementation;
    this.#times = times;
    this.#putBack = putBack;
  }

  get calls() {
    return [...this.#calls];
  }

  callCount() {
    return this.#calls.length;
  }

  /** @param {Function} implementation */
  mockImplementation(implementation) {
    validateFunction(implementation, 'implementation');
    this.#implementation = implementation;
  }

  /** @param {Function} implementation */
  mockImplementationOnce(implementation, onCall = this.#calls.length) {
    validateFunction(implementation, 'implementation');
    validateInteger(onCall, 'onCall', this.#calls.length);
    this.#once.set(onCall, implementation);
  }

  resetCalls() {
    this.#calls = [];
  }

  restore() {
    this.#implementation = this.#original;
    this.#putBack?.();
  }

  /** @type {(call: Record<string, unknown>, invoke: (implementation: Function) => unknown) => any} */
  #record(call, invoke) {
    const number = this.#calls.length;
    const implementation = this.#once.get(number) ?? this.#implementation;
    this.#once.delete(number);
    if (number + 1 === this.#times) this.restore();
    try {
      call.result = invoke(implementation);
      if (call.target) call.this = call.result;
      return call.result;
    } catch (error) {
      call.error = error;
      throw error;
    } finally {
      this.#calls.push(call);
    }
  }

  /** @type {(context: MockFunctionContext) => Function} */
  static spyFor(context) {
    /** @type {(args: unknown[], target?: Function, self?: unknown) => Record<string, unknown>} */
    const newCall = (args, target, self) => ({
      __proto__: null,
      arguments: args,
      error: undefined,
      result: undefined,
      stack: new Error(),
      target,
      this: self,
    });
    return new Proxy(context.#original, {
      apply: (_target, self, args) =>
        context.#record(newCall(args, undefined, self), (body) => Reflect.apply(body, self, args)),
      construct: (target, args, newTarget) =>
        context.#record(newCall(args, target), (body) => Reflect.construct(body, args, newTarget)),
      get: (target, key, receiver) => (key === 'mock' ? context : Reflect.get(target, key, receiver)),
    });
  }
}

/** @type {(object: object | null, key: PropertyKey) => PropertyDescriptor | undefined} */
const findProperty = (object, key) =>
  object
    ? (Object.getOwnPropertyDescriptor(object, key) ?? findProperty(Object.getPrototypeOf(object), key))
    : undefined;

/** @type {(args: any[]) => [functions: Function[], options: Options]} any argument may be left out */
function splitArguments(args) {
  const at = args.findIndex((arg) => typeof arg === 'object' && arg !== null);
  const options = at < 0 ? {} : args[at];
  validateObject(options, 'options');
  return [at < 0 ? args : args.slice(0, at), options];
}

class MockTracker {
  /** @type {MockFunctionContext[]} */
  #mocks = [];
  /** @type {import('./mock-timers.js').MockTimers | undefined} */
  #timers;

  get timers() {
    return (this.#timers ??= new (require('./mock-timers.js').MockTimers)());
  }

  /** @param {MockFunctionContext} context */
  #track(context) {
    this.#mocks.push(context);
    return MockFunctionContext.spyFor(context);
  }

  /** @param {unknown[]} args original, implementation and options */
  fn(...args) {
    const [[original = function () {}, implementation = original], { times = Infinity }] = splitArguments(args);
    validateFunction(original, 'original');
    validateFunction(implementation, 'implementation');
    return this.#track(new MockFunctionContext(original, implementation, times));
  }

  /** @type {(object: object, name: string | symbol, ...args: unknown[]) => Function} */
  method(object, name, ...args) {
    if (Object(object) !== object) throw invalidArgType('object', 'Object', object);
    if (typeof name !== 'string' && typeof name !== 'symbol')
      throw invalidArgType('methodName', ['string', 'symbol'], name);
    const [[implementation], { times = Infinity, getter = false, setter = false }] = splitArguments(args);
    if (implementation !== undefined) validateFunction(implementation, 'implementation');
    validateBoolean(getter, 'options.getter');
    validateBoolean(setter, 'options.setter');
    if (getter && setter) throw invalidArgValue('options.setter', setter, "cannot be used with 'options.getter'");
    const slot = getter ? 'get' : setter ? 'set' : 'value';
    // What is a plain method on Node may be a lazy getter here, until it is read.
    if (slot === 'value' && Object.hasOwn(object, name)) Reflect.get(object, name);
    const descriptor = findProperty(object, name);
    const original = descriptor?.[slot];
    if (typeof original !== 'function') throw invalidArgValue('methodName', original, 'must be a method');
    const putBack = Object.hasOwn(object, name)
      ? () => Object.defineProperty(object, name, descriptor)
      : () => Reflect.deleteProperty(object, name);
    const spy = this.#track(new MockFunctionContext(original, implementation ?? original, times, putBack));
    Object.defineProperty(object, name, { ...descriptor, [slot]: spy });
    return spy;
  }

  /** @type {(object: object, name: string | symbol, ...args: unknown[]) => Function} */
  getter(object, name, ...args) {
    const [[implementation], options] = splitArguments(args);
    return this.method(object, name, implementation, { ...options, getter: true });
  }

  /** @type {(object: object, name: string | symbol, ...args: unknown[]) => Function} */
  setter(object, name, ...args) {
    const [[implementation], options] = splitArguments(args);
    return this.method(object, name, implementation, { ...options, setter: true });
  }

  property() {
    throw notImplemented('mock.property of node:test');
  }

  restoreAll() {
    for (const context of this.#mocks.toReversed()) context.restore();
  }

  reset() {
    this.restoreAll();
    this.#timers?.reset();
    this.#mocks = [];
  }
}

module.exports = { MockTracker };
