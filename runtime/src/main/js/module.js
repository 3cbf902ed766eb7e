// node:module
const { builtinNames, isBuiltin } = require('./internal/modules/builtins.js');
const { Module, makeRequire, moduleAt } = require('./internal/modules/commonjs.js');

/** @param {string | URL} location */
function createRequire(location) {
  const text = String(location);
  return makeRequire(moduleAt(text.startsWith('/') ? text : require('./internal/modules/file-urls.js').urlToPath(text)));
}

module.exports = Object.assign(Module, { Module, builtinModules: Object.freeze([...builtinNames]), createRequire, isBuiltin });
