// The ways in which the command line and the Java API start user code.
const { Module } = require('./commonjs.js');
const { resolvePath } = require('./paths.js');

/** @param {string} file */
exports.runMain = (file) => {
  const path = resolvePath(file);
  if (process.argv[1] === file) process.argv[1] = path;
  Module._load(path, null, true);
};
