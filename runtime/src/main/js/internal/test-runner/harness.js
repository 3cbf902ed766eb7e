// The root of a process's tests: reports them in the order of their declaration, and ends the run.
const { setImmediate } = require('node:timers');
const { writeDirect } = require('../stdio/output.js');
const { inspect } = require('../util/inspect.js');
const { Report } = require('./report.js');
const settings = require('./settings.js');
const { Test, currentTest } = require('./test.js');

/** @typedef {InstanceType<typeof Test>} Node */
/** @typedef {{ add: (event: import('./report.js').TestEvent) => void, finish: () => boolean }} Sink */

/** @returns {Sink} */
function openSink() {
  const mark = process.env[settings.EVENT_MARK_VARIABLE];
  if (mark === undefined) return new Report();
  delete process.env[settings.EVENT_MARK_VARIABLE];
  return { add: (event) => writeDirect(1, `${mark}${JSON.stringify(event)}\n`), finish: () => true };
}

/** @type {(root: Node, sink: Sink) => () => void} returns a function that reports whatever is next and has ended */
function reporterOf(root, sink) {
  /** @type {Map<Node, number>} how many of each one's children are reported */
  const progress = new Map();
  /** @type {Set<Node>} */
  const announced = new Set();

  /** @param {Node} test */
  function report(test) {
    const { lineage, name, type, failure, skip, todo, duration, location } = test;
    lineage.forEach((outer, nesting) => {
      if (!announced.has(outer)) sink.add({ kind: 'start', nesting, name: outer.name });
      announced.add(outer);
    });
    const nesting = lineage.length - 1;
    sink.add({
      kind: 'result',
      nesting,
      name,
      type,
      failure,
      skip,
      todo,
      duration,
      location,
      expectsFailure: Boolean(test.options.expectFailure),
    });
    for (const message of test.diagnostics) sink.add({ kind: 'diagnostic', nesting, message });
  }

  /** @type {(test: Node) => boolean} whether all of its children are reported */
  function reportChildren(test) {
    for (let index = progress.get(test) ?? 0; index < test.children.length; progress.set(test, ++index)) {
      const child = test.children[index];
      if (child.isFilteredOut) continue;
      if (!reportChildren(child) || child.state !== 'done') return false;
      report(child);
    }
    return true;
  }
  return () => void reportChildren(root);
}

/** @type {(test: Node) => Node} the innermost test that is running */
function innermost(test) {
  const child = test.children.find(({ state }) => state === 'running');
  return child ? innermost(child) : test;
}

function createRoot() {
  const root = new Test('suite', undefined, '<root>', {}, () => {});
  const sink = openSink();
  const pending = () => root.children.filter(({ state }) => state !== 'done');
  root.onProgress = reporterOf(root, sink);

  /** @type {(what: string, error: unknown) => void} */
  function failRun(what, error) {
    root.diagnostics.push(`Error: ${what}: ${inspect(error)}`);
    process.exitCode = 1;
  }

  // They often close what keeps the process alive, so they cannot wait for its end.
  const runAfterHooks = async () => {
    if (pending().length > 0) return;
    await root.runOwnHooks('after').catch((error) => failRun('An after hook failed', error));
    if (settings.forceExit) process.exit();
  };
  root.onIdle = () => void setImmediate(runAfterHooks);
  root.onIdle();

  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.on(event, (/** @type {unknown} */ error) => {
      const owner = currentTest.getStore() ?? innermost(root);
      if (owner === root) failRun(`There was an ${event} outside any test`, error);
      else if (owner.state === 'done') failRun(`Test "${owner.name}" caused an ${event} after it ended`, error);
      else owner.stop(event, error);
    });
  }
  process.on('beforeExit', () => {
    if (pending().length === 0) return;
    for (const test of pending())
      test.cancel('Promise resolution is still pending but the event loop has already resolved');
    root.onIdle();
  });
  process.on('exit', () => {
    for (const test of pending()) test.cancel('test did not finish before the process exited');
    for (const message of root.diagnostics) sink.add({ kind: 'diagnostic', nesting: 0, message });
    const hasFailed = root.children.some(({ failure, todo, isFilteredOut }) => failure && !todo && !isFilteredOut);
    if (!sink.finish() || hasFailed) process.exitCode ||= 1;
  });
  return root;
}

/** @type {Node | undefined} */
let root;

exports.rootTest = () => (root ??= createRoot());
