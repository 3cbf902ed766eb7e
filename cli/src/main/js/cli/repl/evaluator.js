// The default evaluator, for the command's REPL and for custom ones.
const vm = require('node:vm');

const REPL_MODE_SLOPPY = Symbol('repl-sloppy');
const REPL_MODE_STRICT = Symbol('repl-strict');

/** @typedef {(error: unknown, result?: unknown) => void} Callback */

/** An evaluator passes this to ask for more lines. */
class Recoverable extends SyntaxError {
  /** @param {Error} err */
  constructor(err) {
    super();
    this.err = err;
  }
}

/** Carries a thrown value that a callback would take for success. */
class FalsyThrow {
  /** @param {unknown} value */
  constructor(value) {
    this.value = value;
  }
}

const syntax = () => require('./syntax.js');

/** @type {(code: string, context: object) => unknown} */
const runIn = (code, context) => (context === globalThis ? vm.runInThisContext(code) : vm.runInContext(code, context));

/**
 * @param {string} code
 * @param {string} filename
 * @param {boolean} isStrict
 * @returns {{ script: vm.Script, isAsync: boolean }}
 */
function compile(code, filename, isStrict) {
  /** @param {string} source */
  function attempt(source) {
    const wrapped = source.includes('await') ? require('./top-level-await.js').wrapAwait(source) : undefined;
    const text = `${isStrict ? "'use strict'; void 0; " : ''}${wrapped ?? source}`;
    const script = new vm.Script(text, {
      filename,
      importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    });
    return { script, isAsync: wrapped !== undefined };
  }
  // Braces at a prompt are more often an object than a block.
  if (code.trimStart().startsWith('{') && !code.trimEnd().endsWith(';')) {
    try {
      return attempt(`(${code}\n)`);
    } catch {
      // A block, then.
    }
  }
  try {
    return attempt(code);
  } catch (error) {
    if (syntax().isIncomplete(code)) throw new Recoverable(error);
    throw code.includes('import') ? withImportAdvice(error, code) : error;
  }
}

/** @type {(error: Error, code: string) => Error} */
function withImportAdvice(error, code) {
  const replacement = syntax().dynamicImportFor(code);
  if (replacement === undefined) return error;
  const message = `Cannot use import statement inside the Node.js REPL, alternatively use dynamic import: ${replacement}`;
  return Object.assign(error, { stack: error.stack.replace(error.message, () => message), message });
}

/** @param {string} code */
function needsMoreLines(code) {
  try {
    compile(`${code}\n`, 'REPL', false);
    return false;
  } catch (error) {
    return error instanceof Recoverable;
  }
}

class Evaluator {
  /** @type {Set<string>} every word of the input so far: the engine cannot list what let and const declared */
  words = new Set();
  /** @type {((error: Error) => void) | undefined} ends the wait, while input is awaited */
  abandon;
  /** @type {(run: () => unknown) => unknown} a terminal replaces this, to let Ctrl+C stop a script */
  guard = (run) => run();

  /** @type {(code: string, context: object, filename: string, isStrict: boolean, callback: Callback) => void} */
  evaluate(code, context, filename, isStrict, callback) {
    if (code.trim() === '') return callback(null);
    let result;
    let isAsync;
    try {
      const compiled = compile(code, filename, isStrict);
      const { script } = compiled;
      const options = { displayErrors: false };
      isAsync = compiled.isAsync;
      for (const word of code.match(/[$\w\u0080-\uffff]+/g) ?? []) this.words.add(word);
      result = this.guard(() =>
        context === globalThis ? script.runInThisContext(options) : script.runInContext(context, options),
      );
    } catch (error) {
      return callback(error || new FalsyThrow(error));
    }
    return isAsync
      ? this.#await(/** @type {Promise<{ value: unknown } | undefined>} */ (result), callback)
      : callback(null, result);
  }

  /** @type {(promise: Promise<{ value: unknown } | undefined>, callback: Callback) => void} */
  #await(promise, callback) {
    /** @type {Callback} */
    const finish = (...outcome) => {
      if (this.abandon !== finish) return;
      this.abandon = undefined;
      callback(...outcome);
    };
    this.abandon = finish;
    promise.then(
      (result) => finish(null, result?.value),
      (error) => finish(error || new FalsyThrow(error)),
    );
  }
}

module.exports = { Evaluator, FalsyThrow, REPL_MODE_SLOPPY, REPL_MODE_STRICT, Recoverable, needsMoreLines, runIn };
