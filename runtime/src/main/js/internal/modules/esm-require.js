// require() of an ES module.
const records = internalBinding('modules/records');
const { hasOption } = require('../options.js');
const { link } = require('./esm.js');
const { textUnitAt } = require('./esm-load.js');
const { TextUnit } = require('./esm-units.js');
const { pathToUrl } = require('./file-urls.js');

/** @typedef {InstanceType<typeof TextUnit>} Text */

const MARKED_SOURCE = "export * from 'original'; export { default } from 'original'; export const __esModule = true;";

/** @type {WeakMap<Text, object>} */
const markedNamespaces = new WeakMap();

const failures = () => require('./failures.js');

/** @param {Text} root */
function awaitsAnywhere(root) {
  const graph = new Set([root]);
  for (const { record, dependencies } of graph) {
    if (records.hasTopLevelAwait(record)) return true;
    for (const { unit } of dependencies) {
      if (unit instanceof TextUnit) graph.add(unit);
    }
  }
  return false;
}

/** @param {JavaHandle<'ModuleRecord'>} record linked, with no await in its graph */
function evaluateNow(record) {
  records.evaluate(record).catch(() => {});
  records.rethrow(record);
  return records.namespace(record);
}

/**
 * @param {Text} unit
 * @returns {object} its namespace plus __esModule, by which transpiled code finds the default export
 */
function markedNamespace(unit) {
  if (!markedNamespaces.has(unit)) {
    const record = records.parse(MARKED_SOURCE, 'node:internal/modules/required-module');
    records.bind(
      record,
      records.requests(record).map(() => unit.record),
    );
    records.link(record);
    markedNamespaces.set(unit, evaluateNow(record));
  }
  return markedNamespaces.get(unit);
}

/**
 * @param {{ id: string, exports: unknown, parent?: { filename: string | null } | null }} required
 * @param {string} source
 * @param {string} file
 */
exports.loadAsModule = (required, source, file) => {
  const url = pathToUrl(file);
  if (required.id === '.') {
    Object.assign(process, { mainModule: undefined });
    require('./esm-main.js').runMainModule(url, source);
    return;
  }
  const importer = required.parent?.filename;
  if (hasOption('--no-experimental-require-module') || hasOption('--no-require-module'))
    throw failures().requireDisabled(file, importer);
  const unit = textUnitAt(url, source);
  const status = records.status(unit.record);
  if (status === 'Evaluating') throw failures().requireCycle(`require() ES Module ${file}`, importer);
  if (status === 'New' || status === 'Unlinked') link(unit, true);
  if (awaitsAnywhere(unit)) throw failures().requireAsync(file, importer);
  let namespace;
  try {
    namespace = evaluateNow(unit.record);
  } catch (error) {
    throw error instanceof ReferenceError ? require('./esm-diagnosis.js').explainMissingGlobal(error, url) : error;
  }
  if ('module.exports' in namespace) required.exports = namespace['module.exports'];
  else required.exports = 'default' in namespace && !('__esModule' in namespace) ? markedNamespace(unit) : namespace;
};
