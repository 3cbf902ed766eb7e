// Temporary folders for `using` declarations.
const { runSync } = require('./plan.js');
const { mkdtemp } = require('./names.js');
const { childOf } = require('./paths.js');
const { rm, rmSync } = require('./remove.js');

/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */

const WHOLE_TREE = { recursive: true, force: true };

/** @type {(making: import('./plan.js').Plan, base: string, describe: (path: Path, absolute: Path) => object) => Steps} */
function* make(making, base, describe) {
  const path = yield making;
  // Removal must find the folder even after a change of directory.
  return describe(path, String(path).startsWith('/') ? path : childOf(base, path));
}

/** @type {(prefix: unknown, options?: unknown) => Steps} */
exports.mkdtempDisposableSync = (prefix, options) =>
  make(mkdtemp(prefix, options), process.cwd(), (path, absolute) => {
    const remove = () => runSync(rmSync(absolute, WHOLE_TREE));
    return { path, remove, [Symbol.dispose]: () => remove() };
  });

/** @type {(prefix: unknown, options?: unknown) => Steps} */
exports.mkdtempDisposable = (prefix, options) =>
  make(mkdtemp(prefix, options), process.cwd(), (path, absolute) => {
    const remove = () => require('./async.js').runPromise(rm(absolute, WHOLE_TREE));
    return { __proto__: null, path, remove, [Symbol.asyncDispose]: () => remove() };
  });
