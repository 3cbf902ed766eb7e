// The kinds of module that an import can reach, each able to supply an engine record.
const records = internalBinding('modules/records');
const { Module } = require('./commonjs.js');
const { urlToPath } = require('./file-urls.js');
const { folderOf } = require('./paths.js');

/** @typedef {JavaHandle<'ModuleRecord'>} ModuleRecord the engine's, which only the binding can read */

/**
 * @typedef {object} Request
 * @property {string} specifier
 * @property {Record<string, string>} attributes
 * @property {string[]} [names] what it imports; absent if it takes the whole namespace
 */

/** @typedef {TextUnit | ValueUnit | CommonJsUnit} Unit */

/** An ES module. */
class TextUnit {
  /** @type {{ request: Request, unit: Unit, record: ModuleRecord }[] | undefined} once they are bound */
  dependencies;

  /**
   * @param {string} url
   * @param {string} source
   * @param {boolean} [isMain]
   */
  constructor(url, source, isMain = false) {
    this.url = url;
    /** @type {ModuleRecord} */
    this.record = records.parse(source, url, (/** @type {object} */ meta) => fillImportMeta(meta, url, isMain));
  }

  recordFor() {
    return this.record;
  }
}

/**
 * @param {object} meta
 * @param {string} url
 * @param {boolean} main
 */
function fillImportMeta(meta, url, main) {
  /** @param {string} specifier */
  function resolve(specifier) {
    try {
      return require('./esm-resolve.js').resolveModule(`${specifier}`, url);
    } catch (error) {
      if (error?.url !== undefined) return error.url;
      throw error;
    }
  }
  const filename = url.startsWith('file:') ? urlToPath(url) : undefined;
  Object.assign(meta, filename && { dirname: folderOf(filename), filename }, { main, resolve, url });
}

/** A module whose exports exist already: built in, linked, native or JSON. */
class ValueUnit {
  /** @type {Set<string>} the names that have a value so far */
  #provided = new Set();
  #value;
  #names;
  #record;

  /**
   * @param {string} url
   * @param {any} value the default export
   * @param {boolean} hasMembers whether its properties are exports too
   */
  constructor(url, value, hasMembers) {
    this.url = url;
    this.#value = value;
    this.#names = new Set(['default', ...(hasMembers && Object(value) === value ? Object.keys(value) : [])]);
    this.#record = records.synthesize(url, [...this.#names], () => {});
  }

  /**
   * Reads only the members asked for, since a getter may load much code.
   * @param {Iterable<string>} [names]
   * @returns {ModuleRecord}
   */
  recordFor(names = this.#names) {
    for (const name of names) {
      if (this.#names.has(name) && !this.#provided.has(name)) this.#provide(name);
    }
    return this.#record;
  }

  refresh() {
    for (const name of this.#provided) this.#provide(name);
  }

  /** @param {string} name */
  #provide(name) {
    records.setExport(this.#record, name, name === 'default' ? this.#value : ownMember(this.#value, name));
    this.#provided.add(name);
  }
}

/** @type {(value: any, name: string) => unknown} undefined if its getter throws */
function ownMember(value, name) {
  try {
    return Object.hasOwn(value, name) ? value[name] : undefined;
  } catch {
    return undefined;
  }
}

class CommonJsUnit {
  /** @type {ModuleRecord | undefined} */
  #whole;
  /** @type {ModuleRecord | undefined} */
  #defaultOnly;
  /** @type {{ exports: unknown } | { error: unknown } | undefined} */
  #outcome;
  #isMain;

  /**
   * @param {string} url
   * @param {boolean} [isMain]
   */
  constructor(url, isMain = false) {
    this.url = url;
    this.file = urlToPath(url);
    this.#isMain = isMain;
  }

  /**
   * Scans the source for names only if one is needed, since that is slow before the JIT warms.
   * @param {string[]} [names]
   */
  recordFor(names) {
    if (names?.every((name) => name === 'default')) return (this.#defaultOnly ??= this.#whole ?? this.#synthesize([]));
    return (this.#whole ??= this.#synthesize(require('./commonjs-exports.js').exportedNames(this.file)));
  }

  /**
   * @param {Iterable<string>} members
   * @returns {ModuleRecord}
   */
  #synthesize(members) {
    const names = [...new Set(['default', 'module.exports', ...members])];
    const record = records.synthesize(this.url, names, () => {
      const exports = this.#load();
      names.forEach((name, index) => records.setExport(record, name, index < 2 ? exports : ownMember(exports, name)));
    });
    return record;
  }

  #load() {
    try {
      this.#outcome ??= { exports: Module._load(this.file, this.#isMain ? null : undefined, this.#isMain) };
    } catch (error) {
      this.#outcome = { error };
    }
    if ('error' in this.#outcome) throw this.#outcome.error;
    return this.#outcome.exports;
  }
}

module.exports = { CommonJsUnit, TextUnit, ValueUnit };
