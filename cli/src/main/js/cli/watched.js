// The child of --watch tells its parent which files it loads.
const { writeSync } = require('node:fs');

/** @param {string} variable names the descriptor to report on */
exports.reportLoadedFiles = (variable) => {
  const fd = Number(process.env[variable]);
  // The program's own children do not have the descriptor.
  delete process.env[variable];

  /** @param {string} file */
  function report(file) {
    try {
      writeSync(fd, `${file}\0`);
    } catch {
      // The parent has gone, or the program closed the descriptor. Loading goes on.
    }
  }

  // Both loaders read through this function. They take it when they load, which is after now.
  const sources = internalBinding('modules/sources');
  const { readText } = sources;
  sources.readText = (file, onFlaw) => {
    report(file);
    return readText(file, onFlaw);
  };
  const { dlopen } = process;
  process.dlopen = (/** @type {[module: object, file: string, flags?: number]} */ ...args) => {
    report(args[1]);
    dlopen(...args);
  };
};
