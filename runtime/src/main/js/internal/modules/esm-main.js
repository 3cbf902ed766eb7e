// Starts a program that needs the ES module loader.
const { optionValues } = require('../options.js');
const { importModule, run } = require('./esm.js');
const { textUnitAt, unitAt } = require('./esm-load.js');
const { pathToUrl } = require('./file-urls.js');

const UNSETTLED_AWAIT = 13;

/**
 * Makes the exit code 13 if the loop runs dry before the promise settles.
 * @param {Promise<unknown>} finished
 * @param {string} name
 */
async function supervise(finished, name) {
  let isStuck = false;
  const resume = () => {
    if (isStuck && process.exitCode === UNSETTLED_AWAIT) process.exitCode = undefined;
    isStuck = false;
  };
  const markStuck = () => {
    if (process.exitCode !== undefined) return;
    isStuck = true;
    process.exitCode = UNSETTLED_AWAIT;
    // Runs only if another listener finds more work.
    require('../../timers.js').setImmediate(resume).unref();
  };
  const warnIfStuck = () => {
    if (isStuck)
      require('../stdio/output.js').writeDirect(2, `Warning: Detected unsettled top-level await in ${name}\n`);
  };
  process.on('beforeExit', markStuck).on('exit', warnIfStuck);
  try {
    await finished;
  } catch (error) {
    require('../process/lifecycle.js').handleUncaught(error, true);
  }
  process.off('beforeExit', markStuck).off('exit', warnIfStuck);
  resume();
}

/**
 * Runs the modules given with --import, and then the program.
 * @param {string} name
 * @param {() => unknown} start
 */
function runAfterImports(name, start) {
  const runAll = async () => {
    // An ES module starts in a microtask, so its promise callbacks come before its ticks.
    await undefined;
    for (const specifier of optionValues('--import')) await importModule(specifier, pathToUrl(`${process.cwd()}/`));
    await start();
  };
  supervise(runAll(), name);
}

/**
 * @param {string} url
 * @param {string} [source] an ES module's text, if it is not to be read from the URL
 */
function runMainModule(url, source) {
  runAfterImports(url, () => run(source === undefined ? unitAt(url, {}, true) : textUnitAt(url, source, true), []));
}

module.exports = { runAfterImports, runMainModule };
