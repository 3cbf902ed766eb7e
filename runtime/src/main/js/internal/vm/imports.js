// Serves import() in code that node:vm compiled.
const { codedError, invalidArgType } = require('../errors.js');

const USE_MAIN_CONTEXT_DEFAULT_LOADER = Symbol('vm_dynamic_import_main_context_default');

const MODULE_LOADER = 0;
const NOBODY = -1;

/** @typedef {(specifier: string, attributes: object) => any} Importer */

/** @type {Importer[]} a script carries its position here, counted from 1 */
const importers = [];

/**
 * @param {unknown} option importModuleDynamically
 * @param {string} code
 * @param {() => unknown} referrer gives the script or function that the code becomes
 * @returns {number} what to store in the script
 */
function registerImporter(option, code, referrer) {
  if (option === undefined) return NOBODY;
  if (option === USE_MAIN_CONTEXT_DEFAULT_LOADER) return MODULE_LOADER;
  if (typeof option !== 'function') throw invalidArgType('options.importModuleDynamically', 'function', option);
  // An importer is kept for ever, so keep none for code that cannot call it.
  if (!code.includes('import')) return NOBODY;
  return importers.push((specifier, attributes) => option(specifier, referrer(), attributes, 'evaluation'));
}

/**
 * The engine calls this.
 * @param {import('../modules/esm-units.js').Request} request
 * @param {string} _file
 * @param {number} importer
 */
async function importDynamically({ specifier, attributes }, _file, importer) {
  if (importer === NOBODY) {
    throw codedError(
      TypeError,
      'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING',
      'A dynamic import callback was not specified.',
    );
  }
  const namespace = await importers[importer - 1](specifier, Object.setPrototypeOf(attributes, null));
  if (!require('../../util/types.js').isModuleNamespaceObject(namespace)) {
    throw codedError(Error, 'ERR_VM_MODULE_NOT_MODULE', 'Provided module is not an instance of Module');
  }
  return namespace;
}

module.exports = { USE_MAIN_CONTEXT_DEFAULT_LOADER, importDynamically, registerImporter };
