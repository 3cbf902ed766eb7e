// A test or a suite, and how it runs. The root is a suite that stays open until the process ends.
const { AsyncLocalStorage, AsyncResource } = require('node:async_hooks');
// Taken now, so that a test's fake timers cannot stop the runner's.
const { clearTimeout, setTimeout } = require('node:timers');
const { addAbortListener } = require('../../events.js');
const { captureFrames } = require('../util/call-sites.js');
const { validateAbortSignal, validateFunction, validateNumber, validateUint32 } = require('../validators.js');
const { SuiteContext, TestContext } = require('./context.js');
const { describeFailure } = require('./failure.js');
const settings = require('./settings.js');

/** @typedef {Record<string, any>} Options */
/** @typedef {{ body: Function, options: Options, result?: Promise<unknown> }} Hook */

const HOOKS = ['before', 'after', 'beforeEach', 'afterEach'];
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** @type {AsyncLocalStorage<Test>} */
const currentTest = new AsyncLocalStorage();

/** @type {(body: Function, context: object) => Promise<unknown>} a body with a second parameter finishes by calling it */
function call(body, context) {
  return new Promise((resolve, reject) => {
    if (body.length !== 2) return resolve(body.call(context, context));
    const result = body.call(context, context, (/** @type {unknown} */ error) =>
      queueMicrotask(() => (error ? reject(error) : resolve(undefined))),
    );
    if (typeof result?.then === 'function') reject('passed a callback but also returned a Promise');
  });
}

class Test {
  /** @type {Test[]} */
  children = [];
  /** @type {string[]} */
  diagnostics = [];
  /** @type {Record<string, Hook[]>} */
  hooks = { before: [], after: [], beforeEach: [], afterEach: [] };
  /** @type {import('./failure.js').Failure | undefined} */
  failure;
  /** @type {unknown} */
  error = null;
  /** @type {'waiting' | 'running' | 'done'} */
  state = 'waiting';
  duration = 0;
  isFilteredOut = false;
  runsOnlyMarked = false;
  assertions = 0;
  /** @type {number | undefined} */
  planned;
  /** @type {(() => void)[]} */
  cleanups = [];
  /** @type {() => void} the root's is called whenever a test ends */
  onProgress = () => {};
  /** @type {() => void} called whenever no child is running or waiting */
  onIdle = () => {};
  /** @type {AbortController | undefined} */
  #controller;
  /** @type {PromiseWithResolvers<void>} */
  #ended = Promise.withResolvers();
  /** @type {PromiseWithResolvers<void>} resolves when something outside the body ends the test */
  #stopped = Promise.withResolvers();
  /** @type {Promise<unknown> | undefined} a suite's body, which runs at once to declare its tests */
  #built;
  #nextChild = 0;
  #runningChildren = 0;
  #isOpen = false;

  /**
   * @param {'test' | 'suite'} type
   * @param {Test | undefined} parent
   * @param {string} name
   * @param {Options} options
   * @param {Function} body
   * @param {object} [location]
   */
  constructor(type, parent, name, options, body, location) {
    const { concurrency, timeout, signal } = options;
    if (concurrency != null && typeof concurrency !== 'boolean') validateUint32(concurrency, 'options.concurrency', 1);
    if (timeout != null && timeout !== Infinity) validateNumber(timeout, 'options.timeout', 0, LONGEST_TIMEOUT);
    validateAbortSignal(signal, 'options.signal');
    this.type = type;
    this.parent = parent;
    this.name = name;
    this.options = options;
    this.body = body;
    this.location = location;
    /** @type {number} */
    this.concurrency = concurrency === true ? Infinity : Number(concurrency ?? parent?.concurrency) || 1;
    /** @type {number} */
    this.timeout = timeout ?? parent?.timeout ?? settings.timeout;
    /** @type {boolean | string | undefined} */
    this.skip = options.skip || undefined;
    /** @type {boolean | string | undefined} */
    this.todo = options.todo || (parent?.todo && true);
    this.planned = options.plan;
    this.context = type === 'suite' && parent ? new SuiteContext(this) : new TestContext(this);
    this.run = AsyncResource.bind(() => currentTest.run(this, () => this.#run()));
    this.#isOpen = type === 'test' || parent === undefined;
  }

  /** @returns {Test[]} from the outermost suite down to this, without the root */
  get lineage() {
    return this.parent ? [...this.parent.lineage, this] : [];
  }

  /** @returns {Test} */
  get root() {
    return this.parent?.root ?? this;
  }

  get signal() {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** @type {(type: 'test' | 'suite', args: any[], overrides: Options, caller: Function) => Promise<void>} */
  declare(type, args, overrides, caller) {
    const body = args.find((arg) => typeof arg === 'function');
    const options = { ...args.find((arg) => typeof arg === 'object' && arg !== null), ...overrides };
    const name = (typeof args[0] === 'string' && args[0]) || body?.name || '<anonymous>';
    const [frame] = captureFrames(caller, 1);
    const location = frame && {
      file: frame.getFileName(),
      line: frame.getLineNumber(),
      column: frame.getColumnNumber(),
    };
    const isLate = this.state === 'done' && this.parent !== undefined;
    /** @type {Test} */
    const parent = isLate ? this.root : this;
    const child = new Test(type, parent, name, options, body ?? (() => {}), location);
    parent.children.push(child);
    if (isLate) child.stop('parentAlreadyFinished', 'test could not be started because its parent finished');
    if (type === 'suite' && !child.skip) {
      child.#built = currentTest.run(
        child,
        () => new Promise((resolve) => resolve(child.body.call(child.context, child.context))),
      );
      child.#built = child.#built.catch((error) => child.stop('testCodeFailure', error));
    }
    // The rest of the file, with its hooks, comes before its first test.
    if (parent.parent === undefined) queueMicrotask(() => parent.#startChildren());
    else parent.#startChildren();
    // A suite's tests cannot start before its body ends, so waiting for one there would never end.
    return parent.#isOpen ? child.#ended.promise : Promise.resolve();
  }

  /** @type {(name: string, body: Function, options?: Options) => void} */
  addHook(name, body, options) {
    validateFunction(body, 'hook function');
    const hook = { body, options: options ?? {} };
    this.hooks[name].push(hook);
    if (name === 'before' && this.#isOpen) this.#runOnce(hook).catch(() => {});
  }

  /** @type {(failureType: string, cause: unknown) => void} only the first failure counts */
  fail(failureType, cause) {
    if (this.failure) return;
    this.failure = describeFailure(failureType, cause);
    this.error = cause;
  }

  /** @type {(failureType: string, cause: unknown) => void} fails without waiting for the body */
  stop(failureType, cause) {
    if (this.state === 'done') return;
    this.fail(failureType, cause);
    this.#controller?.abort();
    this.#stopped.resolve();
  }

  /** @param {string} reason */
  cancel(reason) {
    if (this.state === 'done') return;
    this.isFilteredOut = !this.#isSelected();
    if (!this.skip) this.stop('cancelledByParent', reason);
    this.#end();
  }

  #startChildren() {
    while (this.#isOpen && this.#runningChildren < this.concurrency && this.#nextChild < this.children.length) {
      const child = this.children[this.#nextChild++];
      if (child.state !== 'waiting') continue;
      this.#runningChildren++;
      child.run();
      child.#ended.promise.then(() => {
        this.#runningChildren--;
        this.#startChildren();
      });
    }
    if (this.#isOpen && this.#runningChildren === 0) this.onIdle();
  }

  /** @type {(patterns: RegExp[]) => boolean} */
  #matches(patterns) {
    const names = [this.name, this.lineage.map(({ name }) => name).join(' ')];
    return patterns.some((pattern) => names.some((name) => name.search(pattern) >= 0));
  }

  /** @returns {boolean} */
  #holdsOnly() {
    return Boolean(this.options.only) || (this.type === 'suite' && this.children.some((child) => child.#holdsOnly()));
  }

  /** @returns {boolean} */
  #isNamed() {
    if (this.lineage.some((test) => test.#matches(settings.namePatterns))) return true;
    return this.type === 'suite' && this.children.some((child) => child.#isNamed());
  }

  #isSelected() {
    const { parent } = this;
    if (this.#matches(settings.skipPatterns) || (settings.namePatterns.length > 0 && !this.#isNamed())) return false;
    if (!settings.only || this.#holdsOnly()) return true;
    return parent.type === 'test'
      ? !parent.runsOnlyMarked
      : parent.parent !== undefined && !parent.children.some((child) => child.#holdsOnly());
  }

  /** @type {(hook: Hook, context: object) => Promise<unknown>} */
  #runHook({ body, options: { timeout = Infinity } }, context) {
    if (timeout === Infinity) return call(body, context);
    const { promise, reject } = Promise.withResolvers();
    const timer = setTimeout(reject, timeout, `hook timed out after ${timeout}ms`);
    return Promise.race([call(body, context), promise]).finally(() => clearTimeout(timer));
  }

  /** @param {Hook} hook */
  #runOnce(hook) {
    return (hook.result ??= this.#runHook(hook, this.context));
  }

  /** @param {'before' | 'after'} name */
  async runOwnHooks(name) {
    for (const hook of this.hooks[name]) await this.#runOnce(hook);
  }

  /** @param {'beforeEach' | 'afterEach'} name */
  async #runInheritedHooks(name) {
    if (this.type === 'suite') return;
    const owners = [this.root, ...this.parent.lineage];
    if (name === 'afterEach') owners.reverse();
    for (const hook of owners.flatMap((owner) => owner.hooks[name])) await this.#runHook(hook, this.context);
  }

  /** @type {(failureType: string, work: () => Promise<unknown>) => Promise<unknown>} */
  #attempt(failureType, work) {
    return work().catch((error) => this.fail(failureType, error));
  }

  async #runBody() {
    if (this.type === 'suite') {
      this.#isOpen = true;
      this.#startChildren();
      for (const child of this.children) await child.#ended.promise;
      return;
    }
    await call(this.body, this.context);
    if (this.planned !== undefined && this.planned !== this.assertions) {
      this.fail('testCodeFailure', `plan expected ${this.planned} assertions but received ${this.assertions}`);
    }
  }

  async #run() {
    this.state = 'running';
    if (this.#built) await this.#built;
    this.isFilteredOut = !this.#isSelected();
    const startedAt = process.uptime();
    if (!this.isFilteredOut && !this.skip && !this.failure) await this.#runWithHooks();
    this.duration = Number(((process.uptime() - startedAt) * 1000).toFixed(6));
    this.#end();
  }

  async #runWithHooks() {
    const { signal } = this.options;
    const abort = () => this.stop('testAborted', signal.reason);
    if (signal?.aborted) return abort();
    if (signal) this.cleanups.push(addAbortListener(signal, abort)[Symbol.dispose]);
    await this.#attempt('hookFailed', async () => {
      await this.parent.runOwnHooks('before');
      await this.runOwnHooks('before');
      await this.#runInheritedHooks('beforeEach');
    });
    if (!this.failure) {
      const expire = () => this.stop('testTimeoutFailure', `test timed out after ${this.timeout}ms`);
      const timer = this.timeout === Infinity ? undefined : setTimeout(expire, this.timeout);
      await Promise.race([this.#attempt('testCodeFailure', () => this.#runBody()), this.#stopped.promise]);
      clearTimeout(timer);
      // Subtests that nobody awaited get to finish if they wait for nothing.
      if (!this.failure && this.children.some((child) => child.state !== 'done'))
        await new Promise((resolve) => process.nextTick(resolve));
    }
    await this.#attempt('hookFailed', () => this.#runInheritedHooks('afterEach'));
    await this.#attempt('hookFailed', () => this.runOwnHooks('after'));
  }

  #end() {
    if (this.state === 'done') return;
    for (const child of this.children) child.cancel('test did not finish before its parent and was cancelled');
    const failed = this.children.filter((child) => child.failure && !child.todo && !child.isFilteredOut).length;
    if (failed > 0) this.fail('subtestsFailed', `${failed} subtest${failed > 1 ? 's' : ''} failed`);
    if (this.options.expectFailure && !this.skip) {
      if (this.failure) this.failure = undefined;
      else this.fail('expectedFailure', 'test was expected to fail but passed');
    }
    this.state = 'done';
    this.#controller?.abort();
    for (const cleanup of this.cleanups) cleanup();
    this.root.onProgress();
    this.#ended.resolve();
  }
}

module.exports = { HOOKS, Test, currentTest };
