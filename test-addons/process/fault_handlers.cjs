// An addon's fault handlers get its own faults, and none of those that the engine raises on purpose.
const { Worker, isMainThread, parentPort } = require('node:worker_threads');
const { load } = require('../fixtures/support.cjs');

const addon = load('fault_handlers');

/** HotSpot finds a stack overflow by faulting. */
function overflow() {
  const descend = () => descend() + 1;
  try {
    return descend();
  } catch (error) {
    return error.name;
  }
}

if (isMainThread) {
  console.log('handler from a constructor:', addon.touch(0));
  addon.installAnother();
  console.log('two handlers:', addon.touch(1), addon.touch(0));
  console.log('probed:', addon.probe());
  new Worker(__filename).on('message', console.log).on('exit', () => {
    console.log('after the worker:', addon.touch(1), addon.touch(0));
    console.log(overflow(), 'with faults of others:', addon.foreignFaults());
    addon.installReporter();
    console.log(overflow(), 'with a handler that passes nothing on');
    addon.uninstall();
    console.log(overflow(), 'with the default action');
  });
} else {
  parentPort.postMessage(`in a worker: ${addon.touch(1)} ${addon.touch(0)}`);
}
