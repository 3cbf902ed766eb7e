// Explains the failures that people meet when they mix the two module systems.
const records = internalBinding('modules/records');
const { decorate } = require('../source-excerpt.js');
const { PARAMETERS } = require('./commonjs.js');
const { CommonJsUnit } = require('./esm-units.js');
const { urlToPath } = require('./file-urls.js');
const { packageScope } = require('./package-json.js');
const { folderOf } = require('./paths.js');

/** @typedef {InstanceType<typeof import('./esm-units.js').TextUnit>} Text */

/**
 * @param {string} name
 * @param {import('./esm-units.js').Request} request
 */
function missingFromCommonJs(name, { specifier, names }) {
  return (
    `Named export '${name}' not found. The requested module '${specifier}' is a CommonJS module, ` +
    'which may not support all module.exports as named exports.\n' +
    'CommonJS modules can always be imported via the default export, for example using:\n\n' +
    `import pkg from '${specifier}';\nconst { ${names.filter((other) => other !== 'default').join(', ')} } = pkg;\n`
  );
}

/**
 * @param {Iterable<Text>} units a graph that failed to link
 * @returns {Error | undefined} an error for the deepest import that nothing exports
 */
function findBadImport(units) {
  for (const importer of [...units].reverse()) {
    for (const { request, unit, record } of importer.dependencies) {
      for (const name of request.names ?? []) {
        const outcome = records.lookUpExport(record, name);
        if (outcome === 'found') continue;
        const problem =
          outcome === 'missing' ? 'does not provide an export named' : 'contains conflicting star exports for name';
        const message =
          unit instanceof CommonJsUnit
            ? missingFromCommonJs(name, request)
            : `The requested module '${request.specifier}' ${problem} '${name}'`;
        return decorate(records.importError(importer.record, request.specifier, name, message));
      }
    }
  }
  return undefined;
}

/**
 * @param {Error} error
 * @param {string} url the module that was run
 */
function explainMissingGlobal(error, url) {
  const name = PARAMETERS.split(', ').find((parameter) => error.message === `${parameter} is not defined`);
  if (!name) return error;
  error.message += ` in ES module scope${name === 'require' ? ', you can use import instead' : ''}`;
  const file = url.startsWith('file:') ? urlToPath(url) : '';
  const scope = file.endsWith('.js') ? packageScope(folderOf(file)) : undefined;
  if (scope?.type === 'module') {
    error.message +=
      `\nThis file is being treated as an ES module because it has a '.js' file extension and '${scope.file}' contains "type": "module". ` +
      "To treat it as a CommonJS script, rename it to use the '.cjs' file extension.";
  }
  return error;
}

module.exports = { explainMissingGlobal, findBadImport };
