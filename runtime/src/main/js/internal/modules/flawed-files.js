// Warns of files that load, but not as their authors wrote them.
const process = require('../../process.js');
const { followLinks, resolvePath } = require('./paths.js');

/** @type {Set<string>} */
const warned = new Set();

/**
 * @param {string} file
 * @param {string} flaw the cause and the remedy, worded to follow the file's name
 */
exports.warnOfFlaw = (file, flaw) => {
  const identity = followLinks(resolvePath(file));
  if (warned.has(identity)) return;
  warned.add(identity);
  const warning = Object.assign(new Error(`${file} ${flaw}`), { name: 'Warning', code: 'GANGWAY_GARBLED_FILE' });
  // A garbled file often ends the program before the next tick, and then the warning explains why.
  const emitNow = () => process.emit('warning', warning);
  if (require('../process/lifecycle.js').isExiting()) {
    emitNow();
    return;
  }
  process.emitWarning(warning);
  process.once('exit', emitNow);
  process.nextTick(() => process.off('exit', emitNow));
};
