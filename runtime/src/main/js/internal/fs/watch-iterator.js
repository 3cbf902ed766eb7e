// fs.promises.watch.
const { checkAborted, toOptions } = require('./arguments.js');
const { watch } = require('./watch.js');
const { codedError } = require('../errors.js');
const { validateBoolean, validateInteger, validateObject, validateOneOf } = require('../validators.js');

/** @type {(path: unknown, options?: any) => AsyncGenerator<{ eventType: string, filename: unknown }>} */
exports.iterate = async function* iterate(path, options = {}) {
  validateObject(options, 'options');
  const { maxQueue = 2048, overflow = 'ignore', persistent = true, signal } = toOptions(options);
  validateBoolean(persistent, 'options.persistent');
  validateInteger(maxQueue, 'options.maxQueue');
  validateOneOf(overflow, 'options.overflow', ['ignore', 'error']);
  checkAborted(signal);

  /** @type {any[]} events, and errors to throw */
  const queue = [];
  let wake = () => {};
  /** @param {object} item */
  const add = (item) => {
    queue.push(item);
    wake();
  };
  const watcher = watch(path, options, (eventType, filename) => {
    if (queue.length < maxQueue) add({ __proto__: null, eventType, filename });
    else if (overflow === 'ignore') process.emitWarning('fs.watch maxQueue exceeded');
    else add(codedError(Error, 'ERR_FS_WATCH_QUEUE_OVERFLOW', `fs.watch() queued more than ${maxQueue} events`));
  });
  watcher.on('error', add).on('close', () => wake());
  try {
    for (;;) {
      checkAborted(signal);
      const item = queue.shift();
      if (item instanceof Error) throw item;
      if (item) yield item;
      else await new Promise((resolve) => (wake = () => resolve(undefined)));
    }
  } finally {
    watcher.close();
  }
};
