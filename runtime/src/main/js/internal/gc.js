// The gc() function, which new vm contexts get while V8's flag for it is on.
const { hasOption } = require('./options.js');

/** @param {{ execution?: string }} [options] */
function gc(options) {
  internalBinding('addons').collectGarbage();
  return options?.execution === 'async' ? Promise.resolve() : undefined;
}

const gcFlag = { isOn: hasOption('--expose-gc') || hasOption('--expose_gc') };

module.exports = { gc, gcFlag };
