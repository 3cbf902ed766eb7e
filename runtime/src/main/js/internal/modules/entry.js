// Starts the main script.
const { readText, compile } = internalBinding('scripts');

/** @param {string} file */
exports.runMain = (file) => {
  /** @type {(name: string) => unknown} */
  const requireBuiltin = (name) => require(name);
  compile(`(function(require){${readText(file)}\n})`, file)(requireBuiltin);
};
