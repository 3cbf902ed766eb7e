// Handles a signal for as long as process has a listener for it.
const process = require('../../process.js');

const binding = internalBinding('process/signals');

/** @type {Record<string, number>} */
const numbers = require('../constants.js').os.signals;

/** @type {Map<string, JavaHandle<'SignalWatcher'>>} */
const watchers = new Map();

/** @param {string} name */
function watch(name) {
  if (numbers[name] === undefined || watchers.has(name)) return;
  const watcher = binding.start(numbers[name], () => process.emit(name, name, numbers[name]));
  if (typeof watcher === 'number') throw require('../system-errors.js').errnoException(watcher, 'uv_signal_start');
  watchers.set(name, watcher);
}

/** @param {string} name */
function unwatch(name) {
  if (!watchers.has(name) || process.listenerCount(name) > 0) return;
  binding.stop(watchers.get(name));
  watchers.delete(name);
}

module.exports = { unwatch, watch };
