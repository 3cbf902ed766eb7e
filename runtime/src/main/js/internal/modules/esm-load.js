// Gives each URL its one module, by the format of what is there.
const { loadBuiltin, loadLinked } = require('./builtins.js');
const { Module, declaredFormat, parseJson } = require('./commonjs.js');
const { CommonJsUnit, TextUnit, ValueUnit } = require('./esm-units.js');
const { decodeLeniently, schemeOf, suffixOf, urlToPath } = require('./file-urls.js');
const { packageScope } = require('./package-json.js');
const { extensionOf, folderOf, readSource } = require('./paths.js');

/** @typedef {import('./esm-units.js').Unit} Unit */

/** @type {Map<string, Unit>} */
const units = new Map();

const failures = () => require('./failures.js');
const syntax = () => require('./syntax.js');

/** @param {string} url a data URL */
const mediaTypeOf = (url) => url.slice('data:'.length, url.indexOf(',')).split(';')[0].trim().toLowerCase();

/** @param {string} url */
function isJson(url) {
  if (url.startsWith('data:')) return mediaTypeOf(url) === 'application/json';
  return url.startsWith('file:') && extensionOf(urlToPath(url)) === '.json';
}

/**
 * @param {string} url
 * @param {Record<string, string>} attributes
 */
function checkAttributes(url, attributes) {
  const unknown = Object.keys(attributes).find((key) => key !== 'type');
  if (unknown !== undefined) throw failures().unsupportedAttribute(unknown, attributes[unknown], url);
  if (url.startsWith('data:')) checkData(url);
  const wantsJson = Object.hasOwn(attributes, 'type');
  if (wantsJson && attributes.type !== 'json') throw failures().unsupportedAttribute('type', attributes.type, url);
  if (wantsJson !== isJson(url)) throw wantsJson ? failures().notJson(url) : failures().missingJsonAttribute(url);
}

/** @param {string} url */
function checkData(url) {
  if (!url.includes(','))
    throw require('../errors.js').codedError(TypeError, 'ERR_INVALID_URL', 'Invalid URL', { input: url });
  const type = mediaTypeOf(url);
  if (!['application/json', 'application/javascript', 'text/javascript'].includes(type))
    throw failures().unknownFormat(type || 'null', url);
}

/** @param {string} url */
function loadData(url) {
  const comma = url.indexOf(',');
  const body = decodeLeniently(url.slice(comma + 1, url.length - suffixOf(url.replaceAll('?', ' ')).length));
  const text = url.slice(0, comma).endsWith(';base64')
    ? require('../../buffer.js').Buffer.from(body, 'base64').toString()
    : body;
  return isJson(url) ? new ValueUnit(url, parseJson(text, url), false) : new TextUnit(url, text);
}

/**
 * @param {string} url
 * @param {boolean} isMain
 */
function loadFile(url, isMain) {
  const file = urlToPath(url);
  const extension = extensionOf(file);
  if (extension === '.node') return new ValueUnit(url, Module._load(file), true);
  // With a query, the same JSON file is another module, with a value of its own.
  if (extension === '.json')
    return new ValueUnit(url, suffixOf(url) ? parseJson(readSource(file), file) : Module._load(file), false);
  if (!['.js', '.mjs', '.cjs', ''].includes(extension)) {
    throw syntax().isTypeScript(file)
      ? syntax().typeScriptUnavailable(file)
      : failures().unknownExtension(extension, file);
  }
  const declared = extension === '' ? packageScope(folderOf(file))?.type : declaredFormat(file);
  if (declared === 'commonjs') return new CommonJsUnit(url, isMain);
  const source = readSource(file);
  return (declared ?? syntax().detectFormat(source, file)) === 'module'
    ? new TextUnit(url, source, isMain)
    : new CommonJsUnit(url, isMain);
}

/**
 * @param {string} url
 * @param {boolean} isMain
 * @returns {Unit}
 */
function load(url, isMain) {
  const scheme = schemeOf(url);
  if (scheme === 'file:') return loadFile(url, isMain);
  if (scheme === 'data:') return loadData(url);
  if (scheme === 'node:') return new ValueUnit(url, loadBuiltin(url), true);
  if (scheme === 'linked:') return new ValueUnit(url, loadLinked(url.slice(scheme.length)), true);
  throw failures().unsupportedScheme(scheme);
}

/**
 * @param {string} url
 * @param {Record<string, string>} attributes
 * @param {boolean} [isMain]
 */
function unitAt(url, attributes, isMain = false) {
  checkAttributes(url, attributes);
  if (!units.has(url)) units.set(url, load(url, isMain));
  return units.get(url);
}

/**
 * @param {string} url
 * @param {string} source
 * @param {boolean} [isMain]
 * @returns {InstanceType<typeof TextUnit>} the ES module at the URL, made from the source if it is new
 */
function textUnitAt(url, source, isMain) {
  const known = units.get(url);
  if (known instanceof TextUnit) return known;
  const unit = new TextUnit(url, source, isMain);
  units.set(url, unit);
  return unit;
}

/** Makes named imports of built-in modules see what was assigned to those modules since. */
function refreshBuiltins() {
  for (const [url, unit] of units) {
    if (url.startsWith('node:') && unit instanceof ValueUnit) unit.refresh();
  }
}

module.exports = { refreshBuiltins, textUnitAt, unitAt };
