// Deep comparison, in the three strengths that assert offers.
const { kindOf, nonIndexKeys } = internalBinding('util/types');

/** @typedef {'loose' | 'strict' | 'partial'} Mode partial asks whether the second value is contained in the first */

const { hasOwn } = Object;
/** @type {(object: object, key: PropertyKey) => boolean} */
const isEnumerable = (object, key) => Object.prototype.propertyIsEnumerable.call(object, key);
/** @type {(value: unknown) => value is object} */
const isObject = (value) => typeof value === 'object' && value !== null;
/** @type {(value: unknown) => string} */
const tagOf = (value) => Object.prototype.toString.call(value);

const typedArrayName = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
).get;

/** @type {Record<string, (this: any) => unknown>} */
const UNBOX = {
  BigInt: BigInt.prototype.valueOf,
  Boolean: Boolean.prototype.valueOf,
  Date: Date.prototype.getTime,
  Number: Number.prototype.valueOf,
  String: String.prototype.valueOf,
  Symbol: Symbol.prototype.valueOf,
};

/** @type {(value: object) => string} */
function categoryOf(value) {
  if (Array.isArray(value)) return 'Array';
  if (ArrayBuffer.isView(value)) return 'View';
  const kind = kindOf(value);
  if (kind !== 'Other' && kind !== 'Proxy' && kind !== 'Module') return kind;
  return value instanceof Error ? 'Error' : 'Other';
}

/** @type {(value: ArrayBufferView | ArrayBufferLike) => Uint8Array} */
const bytesOf = (value) =>
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);

/** @type {<T>(whole: ArrayLike<T>, part: ArrayLike<T>, same: (a: T, b: T) => boolean) => boolean} */
function hasSubsequence(whole, part, same) {
  let found = 0;
  for (let i = 0; i < whole.length && found < part.length; i++) if (same(whole[i], part[found])) found++;
  return found === part.length;
}

/** @type {(array: unknown[]) => string[]} the indices that are not holes */
const indicesOf = (array) =>
  Object.keys(array).filter((key) => String(Number(key) >>> 0) === key && Number(key) < array.length);

/** @type {(value: any) => boolean} */
const isUrl = (value) => tagOf(value) === '[object URL]';

class Comparison {
  /** @type {[Map<object, object>, Map<object, object>] | undefined} what is being compared further up, on each side */
  #ancestors;

  /**
   * @param {Mode} mode
   * @param {boolean} [skipsPrototypes]
   */
  constructor(mode, skipsPrototypes = false) {
    this.isLoose = mode === 'loose';
    this.isPartial = mode === 'partial';
    this.checksPrototypes = mode === 'strict' && !skipsPrototypes;
  }

  /** @type {(a: any, b: any) => boolean} */
  equal(a, b) {
    if (Object.is(a, b)) return true;
    // eslint-disable-next-line eqeqeq
    if (!isObject(a) || !isObject(b)) return this.isLoose && !isObject(a) && !isObject(b) && a == b;
    if (this.checksPrototypes && !sameClass(a, b)) return false;
    const category = categoryOf(a);
    if (category !== categoryOf(b) || tagOf(a) !== tagOf(b)) return false;

    const [left, right] = (this.#ancestors ??= [new Map(), new Map()]);
    if (left.has(a) || right.has(b)) return left.has(a) && right.has(b);
    left.set(a, b);
    right.set(b, a);
    const result = this.#sameContent(category, a, b) && this.#sameProperties(category, a, b);
    left.delete(a);
    right.delete(b);
    return result;
  }

  /** @type {(category: string, a: any, b: any) => boolean} */
  #sameContent(category, a, b) {
    switch (category) {
      case 'Other':
        if (isUrl(a)) return a.href === b.href;
        return !(Symbol.for('gangway.KeyObject') in a) || a.equals(b);
      case 'Array':
        return this.#sameElements(a, b);
      case 'View':
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        return this.#sameBytes(a, b);
      case 'RegExp':
        return a.source === b.source && a.flags === b.flags && a.lastIndex === b.lastIndex;
      case 'Error':
        return ['message', 'name', 'cause', 'errors'].every((key) => this.#sameErrorPart(a, b, key));
      case 'Set':
        return this.#sameMembers(a, b);
      case 'Map':
        return this.#sameEntries(a, b);
      case 'Promise':
      case 'WeakMap':
      case 'WeakSet':
        return false;
      default:
        return !hasOwn(UNBOX, category) || Object.is(UNBOX[category].call(a), UNBOX[category].call(b));
    }
  }

  /** @type {(a: any, b: any, key: string) => boolean} */
  #sameErrorPart(a, b, key) {
    if (isEnumerable(b, key)) return true;
    if (key === 'cause' && hasOwn(a, key) !== hasOwn(b, key)) return this.isPartial && !hasOwn(b, key);
    if (this.isPartial && (b[key] === undefined || (key === 'message' && b[key] === ''))) return true;
    return this.equal(a[key], b[key]);
  }

  /** @type {(a: unknown[], b: unknown[]) => boolean} */
  #sameElements(a, b) {
    if (this.isPartial) {
      const [whole, part] = [a, b].map((array) => indicesOf(array).map((index) => array[Number(index)]));
      return a.length >= b.length && hasSubsequence(whole, part, (x, y) => this.equal(x, y));
    }
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      if (!hasOwn(a, i) || !hasOwn(b, i)) return this.#sameKeyed(a, b, indicesOf(a), indicesOf(b));
      if (!this.equal(a[i], b[i])) return false;
    }
    return true;
  }

  /** @type {(a: any, b: any) => boolean} */
  #sameBytes(a, b) {
    const type = typedArrayName.call(a);
    if (type !== typedArrayName.call(b)) return false;
    const isFloat = type?.startsWith('Float');
    if (this.isPartial)
      return isFloat || a.BYTES_PER_ELEMENT > 1
        ? hasSubsequence(a, b, Object.is)
        : hasSubsequence(bytesOf(a), bytesOf(b), Object.is);
    if (a.byteLength !== b.byteLength) return false;
    if (this.isLoose && isFloat) return hasSubsequence(a, b, (x, y) => x === y);
    return a.byteLength === 0 || require('node:buffer').Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
  }

  /** @type {(a: Set<unknown>, b: Set<unknown>) => boolean} */
  #sameMembers(a, b) {
    if (this.isPartial ? a.size < b.size : a.size !== b.size) return false;
    /** @type {(set: Set<unknown>, other: Set<unknown>) => unknown[]} */
    const unshared = (set, other) => [...Set.prototype.values.call(set)].filter((item) => !other.has(item));
    return this.#pairUp(unshared(a, b), unshared(b, a), (x, y) => this.equal(x, y));
  }

  /** @type {(a: Map<unknown, unknown>, b: Map<unknown, unknown>) => boolean} */
  #sameEntries(a, b) {
    if (this.isPartial ? a.size < b.size : a.size !== b.size) return false;
    const shared = new Set();
    for (const [key, value] of Map.prototype.entries.call(b)) {
      if (a.has(key) && this.equal(a.get(key), value)) shared.add(key);
      else if (!this.isLoose && !isObject(key)) return false;
    }
    /** @type {(map: Map<unknown, unknown>) => [unknown, unknown][]} */
    const unshared = (map) => [...Map.prototype.entries.call(map)].filter(([key]) => !shared.has(key));
    return this.#pairUp(unshared(a), unshared(b), (x, y) => this.equal(x[0], y[0]) && this.equal(x[1], y[1]));
  }

  /**
   * Finds a partner of its own for each wanted item. Loose and partial equality are not transitive, so an earlier
   * item may have to give up its partner for another.
   * @template T
   * @param {T[]} offered
   * @param {T[]} wanted
   * @param {(offer: T, want: T) => boolean} same
   */
  #pairUp(offered, wanted, same) {
    /** @type {Map<number, T>} */
    const takenBy = new Map();
    const free = new Set(offered.keys());
    /** @type {(want: T, tried: Set<number>) => boolean} */
    const place = (want, tried) => {
      for (const index of free) {
        if (!same(offered[index], want)) continue;
        free.delete(index);
        takenBy.set(index, want);
        return true;
      }
      if (!this.isLoose && !this.isPartial) return false;
      for (const [index, holder] of takenBy) {
        if (tried.has(index) || !same(offered[index], want) || !place(holder, tried.add(index))) continue;
        takenBy.set(index, want);
        return true;
      }
      return false;
    };
    return wanted.every((want) => place(want, new Set()));
  }

  /** @type {(category: string, value: object) => (string | symbol)[]} */
  #keysOf(category, value) {
    if (category === 'Other' && isUrl(value)) return Object.keys(value);
    const isList = category === 'Array' || category === 'View';
    /** @type {(string | symbol)[]} */
    const keys = isList ? nonIndexKeys(value) : Reflect.ownKeys(value);
    return keys.filter((key) => (!this.isLoose || typeof key === 'string') && isEnumerable(value, key));
  }

  /** @type {(category: string, a: object, b: object) => boolean} */
  #sameProperties(category, a, b) {
    return this.#sameKeyed(a, b, this.isPartial ? [] : this.#keysOf(category, a), this.#keysOf(category, b));
  }

  /** @type {(a: any, b: any, keysOfA: PropertyKey[], keysOfB: PropertyKey[]) => boolean} */
  #sameKeyed(a, b, keysOfA, keysOfB) {
    if (!this.isPartial && keysOfA.length !== keysOfB.length) return false;
    return keysOfB.every((key) => isEnumerable(a, key) && this.equal(a[key], b[key]));
  }
}

/** @type {(a: object, b: object) => boolean} objects that inherit one constructor are alike, as Object.create({}) and {} are */
function sameClass(a, b) {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  return a.constructor !== undefined && a.constructor === b.constructor && !hasOwn(a, 'constructor');
}

/** @type {(a: unknown, b: unknown) => boolean} */
exports.isDeepEqual = (a, b) => new Comparison('loose').equal(a, b);

/** @type {(a: unknown, b: unknown, skipPrototype?: boolean) => boolean} */
exports.isDeepStrictEqual = (a, b, skipPrototype) => new Comparison('strict', Boolean(skipPrototype)).equal(a, b);

/** @type {(whole: unknown, part: unknown) => boolean} */
exports.isPartialDeepStrictEqual = (whole, part) => new Comparison('partial').equal(whole, part);
