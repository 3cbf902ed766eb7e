// The deprecated module that has every constant in one object.
const { os, fs } = require('./internal/constants.js');

module.exports = Object.freeze({ ...os.dlopen, ...os.errno, ...os.priority, ...os.signals, ...fs });
