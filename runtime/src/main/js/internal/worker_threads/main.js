// The first thing that a worker thread runs.
const { Endpoint } = require('../messaging/endpoint.js');
const entry = require('../modules/entry.js');
const { setFatalReporter } = require('../process/lifecycle.js');
const thread = require('./thread.js');

/**
 * @param {JavaHandle<'Port'>} controlHandle the worker's end of its private channel to the parent
 * @param {number} threadId
 */
function run(controlHandle, threadId) {
  const control = new Endpoint(controlHandle, { onMessage() {} });
  setFatalReporter((error) => control.send({ thrown: require('./thrown.js').toPortable(error) }));
  const { script, ...identity } = control.receive().value;
  Object.assign(thread, identity, { threadId });
  control.send({ online: true });

  /** @type {import('./options.js').Script} */
  const { kind, text } = script;
  if (kind === 'file') {
    entry.runMain(text);
  } else if (kind === 'source') {
    entry.evalMain(text, { name: '[worker eval]' });
  } else {
    entry.preload();
    require('../modules/esm-main.js').runMainModule(text);
  }
}

module.exports = { run };
