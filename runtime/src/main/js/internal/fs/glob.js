// Finds the paths that match patterns, listing only the folders that could lead to one.
const nodePath = require('node:path');
const { toPath } = require('./arguments.js');
const { DIRECTORY, Dirent, LINK, entriesOf, typeOf } = require('./dirent.js');
const { realpathNative } = require('./names.js');
const { lstat, stat } = require('./stats.js');
const { compile } = require('../path/glob.js');
const { invalidArgType } = require('../errors.js');
const { validateBoolean, validateObject, validateString } = require('../validators.js');

/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {import('./dirent.js').Entry} Entry */
/**
 * One level of a pattern: a plain `name`, a `wildcard`, or neither for `**`.
 * @typedef {{ text: string, name?: string, wildcard?: RegExp }} Segment
 */
/**
 * A path and the segments that are still to match below it. A last segment of '' asks for a folder.
 * @typedef {{ path: string, type: number, rest: Segment[], links: string[] }} Visit
 */

const always = () => true;

/** @type {(segments: Segment[]) => boolean} Node finds nothing for `.` or `./` */
const isOnlyHere = (segments) => segments[0].text === '.' && segments.every(({ text }) => text === '.' || text === '');

/** @type {(segments: Segment[]) => Visit} */
function startOf(segments) {
  const rest = segments.filter(({ text }) => text !== '' && text !== '.');
  if (['', '.'].includes(segments.at(-1).text)) rest.push({ text: '' });
  return { path: segments.length > 1 && segments[0].text === '' ? '/' : '.', type: DIRECTORY, rest, links: [] };
}

/** @type {(pattern: string) => Segment[][]} the segments of each alternative that its braces give */
function alternativesOf(pattern) {
  const { set, globParts } = compile(pattern, false);
  return set.map((parts, row) =>
    parts.map((part, level) => ({
      text: globParts[row][level],
      name: typeof part === 'string' ? part : undefined,
      wildcard: typeof part === 'object' ? part : undefined,
    })),
  );
}

/** @type {(value: any, name: string) => string[]} */
function toStrings(value, name) {
  value.forEach((/** @type {unknown} */ text, /** @type {number} */ index) =>
    validateString(text, `${name}[${index}]`),
  );
  return value;
}

class Search {
  /** @type {Set<string>} */
  #seen = new Set();
  /** @type {Visit[]} */
  #pending;
  /** @type {{ path?: string, entries?: Entry[] }} `**` and the segment after it list the same folder in turn */
  #lastListing = {};

  /**
   * @param {unknown} pattern
   * @param {any} [options]
   */
  constructor(pattern, options = {}) {
    validateObject(options, 'options');
    const { cwd, exclude, followSymlinks, withFileTypes } = options;
    if (exclude != null && typeof exclude !== 'function' && !Array.isArray(exclude)) {
      throw invalidArgType('options.exclude', ['string[]', 'function'], exclude);
    }
    if (followSymlinks != null) validateBoolean(followSymlinks, 'options.followSymlinks');
    if (!Array.isArray(pattern)) validateString(pattern, 'patterns');
    this.root = cwd == null || cwd === '' ? '.' : String(toPath(cwd, 'options.cwd'));
    this.followSymlinks = Boolean(followSymlinks);
    this.withFileTypes = Boolean(withFileTypes);
    this.excludes = typeof exclude === 'function' ? exclude : undefined;
    this.exclusions = (Array.isArray(exclude) ? toStrings(exclude, 'options.exclude') : []).map((text) =>
      compile(nodePath.normalize(text), false),
    );
    this.#pending = toStrings([pattern].flat(), 'patterns')
      .filter(Boolean)
      .flatMap(alternativesOf)
      .filter((segments) => !isOnlyHere(segments))
      .map(startOf)
      .reverse();
  }

  /** @param {string} path */
  #onDisk(path) {
    return path.startsWith('/') ? path : nodePath.join(this.root, path);
  }

  /** @type {(path: string, type: number) => Dirent} */
  #dirent(path, type) {
    const full = this.#onDisk(path);
    return new Dirent(nodePath.basename(full), type, nodePath.dirname(full));
  }

  /** @type {(visit: Visit) => boolean} */
  #matchesExclusion({ path, type }) {
    return this.exclusions.some((matcher) => {
      const subject = matcher.pattern.startsWith('/') ? nodePath.resolve(this.root, path) : path;
      return matcher.match(type === DIRECTORY ? `${subject}/` : subject);
    });
  }

  /** @type {(visit: Visit, shown: string) => boolean} */
  #isRefused({ path, type }, shown) {
    return Boolean(this.excludes?.(this.withFileTypes ? this.#dirent(path, type) : shown));
  }

  /** @type {(path: string) => Steps} a folder that cannot be read has no matches */
  *#list(path) {
    if (this.#lastListing.path !== path) {
      try {
        this.#lastListing = { path, entries: yield entriesOf(this.#onDisk(path)) };
      } catch {
        return [];
      }
    }
    return this.#lastListing.entries;
  }

  /** @type {(link: Visit) => Steps} gives the visit of the folder behind a link, unless that closes a loop */
  *#through(link) {
    if (!(yield stat(this.#onDisk(link.path)).ignoring(always))?.isDirectory()) return undefined;
    const target = yield realpathNative(this.#onDisk(link.path)).ignoring(always);
    const here = yield realpathNative(nodePath.dirname(this.#onDisk(link.path))).ignoring(always);
    const isLoop = [here, ...link.links].some((folder) => `${folder}/`.startsWith(`${target}/`));
    return isLoop ? undefined : { ...link, links: [...link.links, here] };
  }

  /** @type {(visit: Visit) => Steps} gives the visits that follow from this one */
  *#advance(visit) {
    const { path, type, rest, links } = visit;
    const [segment, ...after] = rest;
    if (segment.text === '') return type === DIRECTORY ? [{ ...visit, rest: after }] : [];
    if (type !== DIRECTORY && type !== LINK)
      return segment.text === '**' && after.length === 0 ? [{ ...visit, rest: after }] : [];
    /** @type {(name: unknown, childType: number, childRest: Segment[]) => Visit} */
    const child = (name, childType, childRest) => ({
      path: nodePath.join(path, String(name)),
      type: childType,
      rest: childRest,
      links,
    });
    if (segment.name !== undefined) {
      const found = yield lstat(this.#onDisk(nodePath.join(path, segment.name))).ignoring(always);
      return found ? [child(segment.name, typeOf(found), after)] : [];
    }
    /** @type {Entry[]} */
    const entries = yield this.#list(path);
    if (segment.wildcard)
      return entries
        .filter(({ name }) => segment.wildcard.test(String(name)))
        .map((entry) => child(entry.name, entry.type, after));
    const next = [{ ...visit, rest: after }];
    for (const entry of entries) {
      const deeper = child(entry.name, entry.type, rest);
      if (entry.bytes.startsWith('.') || this.#isRefused(deeper, String(entry.name))) continue;
      const folder =
        entry.type === DIRECTORY ? deeper : entry.type === LINK && this.followSymlinks && (yield this.#through(deeper));
      if (folder) next.push(folder);
      else if (after.length === 0) next.push({ ...deeper, rest: after });
    }
    return next;
  }

  /** @returns {Steps} gives the next match, or null */
  *next() {
    for (let visit = this.#pending.pop(); visit !== undefined; visit = this.#pending.pop()) {
      const key = [visit.path, ...visit.rest.map(({ text }) => text)].join('\0');
      if (this.#seen.has(key) || this.#matchesExclusion(visit)) continue;
      this.#seen.add(key);
      if (visit.path !== '.' && this.#isRefused(visit, visit.path)) continue;
      if (visit.rest.length > 0) {
        for (const later of (yield this.#advance(visit)).reverse()) this.#pending.push(later);
      } else if (visit.path !== '.' || (yield stat(this.root).ignoring(always))) {
        return this.withFileTypes ? this.#dirent(visit.path, visit.type) : visit.path;
      }
    }
    return null;
  }
}

/** @type {(search: Search) => Steps} */
function* collect(search) {
  const found = [];
  for (let match = yield search.next(); match !== null; match = yield search.next()) found.push(match);
  return found;
}

/** @type {(pattern: unknown, options?: unknown) => Steps} */
exports.glob = (pattern, options = undefined) => collect(new Search(pattern, options));

/** @type {(pattern: unknown, options?: unknown) => AsyncGenerator<string | Dirent>} */
exports.iterate = async function* iterate(pattern, options) {
  const { runPromise } = require('./async.js');
  const search = new Search(pattern, options);
  for (let match = await runPromise(search.next()); match !== null; match = await runPromise(search.next()))
    yield match;
};
