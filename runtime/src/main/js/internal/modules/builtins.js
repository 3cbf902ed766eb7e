// The modules that need no file: Node's built-in ones, and those that an embedder linked.
const { builtinNames: spacedNames, hasBuiltin, linkedNames } = internalBinding('modules/sources');

const PREFIX = 'node:';

/** @type {string[]} with the prefix only where it is needed */
const builtinNames = spacedNames.split(' ');

/** @type {Map<string, any>} */
const loaded = new Map();

/** @type {Function | undefined} */
let ownReadFileSync;

/** @type {(name: string) => string} */
const withoutPrefix = (name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name);

/** @param {string} name with or without the prefix */
function isBuiltin(name) {
  if (typeof name !== 'string') return false;
  const bare = withoutPrefix(name);
  return builtinNames.includes(name) || (!bare.startsWith(PREFIX) && builtinNames.includes(bare));
}

/**
 * @param {string} name with or without the prefix
 * @returns {any} the module's exports, or a placeholder that throws when used
 */
function loadBuiltin(name) {
  if (!isBuiltin(name)) throw require('./failures.js').unknownBuiltin(name);
  const bare = withoutPrefix(name);
  if (!loaded.has(bare)) {
    loaded.set(
      bare,
      hasBuiltin(bare) ? require(`../../${bare}.js`) : require('./placeholders.js').placeholderModule(bare),
    );
    if (bare === 'fs') ownReadFileSync = loaded.get(bare).readFileSync;
  }
  return loaded.get(bare);
}

/** @returns {((file: string, encoding: string) => string) | undefined} */
function replacedReadFileSync() {
  const fs = loaded.get('fs');
  return fs && fs.readFileSync !== ownReadFileSync ? fs.readFileSync.bind(fs) : undefined;
}

/** @type {(name: string) => boolean} */
const isLinked = (name) => linkedNames.includes(name);

/** @type {(name: string) => unknown} */
const loadLinked = (name) => /** @type {any} */ (process)._linkedBinding(name);

module.exports = { builtinNames, isBuiltin, isLinked, loadBuiltin, loadLinked, replacedReadFileSync };
