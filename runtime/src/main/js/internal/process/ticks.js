// The process.nextTick queue, which runs before microtasks.
const { runMicrotasks } = internalBinding('process');

/** @type {(() => void)[]} */
const queue = [];

/** @type {(callback: Function, ...args: unknown[]) => void} */
exports.nextTick = (callback, ...args) => {
  queue.push(() => callback(...args));
};

exports.runTicks = () => {
  do {
    while (queue.length > 0) queue.shift()();
    runMicrotasks();
  } while (queue.length > 0);
};
