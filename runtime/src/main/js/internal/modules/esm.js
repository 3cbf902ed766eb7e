// Links and runs graphs of ES modules.
const records = internalBinding('modules/records');
const { Module } = require('./commonjs.js');
const { unitAt } = require('./esm-load.js');
const { resolveModule } = require('./esm-resolve.js');
const { CommonJsUnit, TextUnit } = require('./esm-units.js');
const { pathToUrl, schemeOf, urlToPath } = require('./file-urls.js');

/** @typedef {import('./esm-units.js').Request} Request */
/** @typedef {import('./esm-units.js').Unit} Unit */
/** @typedef {InstanceType<typeof TextUnit>} Text */

/** @type {Map<string, string>} so that an import() gives the same module again, whatever happens on disk */
const answers = new Map();

const diagnosis = () => require('./esm-diagnosis.js');

/** @param {Text} unit */
function bindDependencies(unit) {
  /** @type {Request[]} */
  const requests = records.requests(unit.record);
  const dependencies = requests.map((request) => {
    const dependency = unitAt(resolveModule(request.specifier, unit.url), request.attributes);
    return { request, unit: dependency, record: dependency.recordFor(request.names) };
  });
  records.bind(
    unit.record,
    dependencies.map(({ record }) => record),
  );
  unit.dependencies = dependencies;
}

/**
 * @param {Unit} unit
 * @param {string} specifier
 * @param {Text} importer
 * @param {boolean} isRequired whether the graph must finish before require() returns
 */
function refuseCycle(unit, specifier, importer, isRequired) {
  let kind;
  if (unit instanceof TextUnit && records.status(unit.record) === 'Evaluating') kind = 'Module';
  if (isRequired && unit instanceof CommonJsUnit && Module._cache[unit.file]?.loaded === false)
    kind = 'CommonJS Module';
  if (!kind) return;
  const from = importer.url.startsWith('file:') ? urlToPath(importer.url) : importer.url;
  throw require('./failures.js').requireCycle(`import ${kind} ${specifier}`, from);
}

/**
 * Loads all that a module imports, and links it.
 * @param {Text} root
 * @param {boolean} [isRequired]
 */
function link(root, isRequired = false) {
  const unlinked = new Set([root]);
  for (const unit of unlinked) {
    if (!unit.dependencies) bindDependencies(unit);
    for (const { request, unit: dependency } of unit.dependencies) {
      refuseCycle(dependency, request.specifier, unit, isRequired);
      if (dependency instanceof TextUnit && ['New', 'Unlinked'].includes(records.status(dependency.record)))
        unlinked.add(dependency);
    }
  }
  try {
    records.link(root.record);
  } catch (error) {
    throw diagnosis().findBadImport(unlinked) ?? error;
  }
}

/**
 * @param {Unit} unit
 * @param {string[]} [names] the exports that the caller will read; all if absent
 * @returns {Promise<JavaHandle<'ModuleRecord'>>} the unit's record, once it has run
 */
async function run(unit, names) {
  const record = unit.recordFor(names);
  if (unit instanceof TextUnit && ['New', 'Unlinked'].includes(records.status(record))) link(unit);
  try {
    await records.evaluate(record);
  } catch (error) {
    throw error instanceof ReferenceError ? diagnosis().explainMissingGlobal(error, unit.url) : error;
  }
  return record;
}

/**
 * @param {string} specifier
 * @param {string} parentUrl
 * @param {Record<string, string>} [attributes]
 * @returns {Promise<object>} the namespace
 */
async function importModule(specifier, parentUrl, attributes = {}) {
  // The module that asks may be in the graph, and must finish first.
  await undefined;
  const key = `${parentUrl}\0${specifier}`;
  const url = answers.get(key) ?? resolveModule(specifier, parentUrl);
  const unit = unitAt(url, attributes);
  answers.set(key, url);
  return records.namespace(await run(unit));
}

/**
 * Serves import(); the engine calls it.
 * @param {Request} request
 * @param {string} referrer the name of the code that asks: a URL, a path, or a label such as "[eval]"
 */
function importDynamically({ specifier, attributes }, referrer) {
  if (referrer.startsWith('file:') || referrer.startsWith('data:'))
    return importModule(specifier, referrer, attributes);
  const path = referrer.startsWith('/') ? referrer : `${process.cwd()}/${schemeOf(referrer) ? '' : referrer}`;
  return importModule(specifier, pathToUrl(path), attributes);
}

module.exports = { importDynamically, importModule, link, run };
