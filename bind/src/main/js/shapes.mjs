// Turns the checker's types into a graph of plain shapes. The Java record Shape says what each field means.
import * as ts from 'typescript';
import { TypeFlags, ObjectFlags, SymbolFlags } from 'typescript';
import { docOf, sourceOf } from './comments.mjs';
import { Generics, hasObjectFlag, nameOf } from './generics.mjs';
import { Members } from './members.mjs';
import { GLOBALS_FILE, Refusal } from './program.mjs';

// Generic types can expand for ever. These bound the graph, and shapes nearest the exports come first.
const MOST_SHAPES = 30_000;
const MOST_SELF_NESTING = 3;
/** Each member of a mapped type is computed, which for a large one takes minutes. No record could hold more. */
const MOST_MAPPED_MEMBERS = 250;

/** @type {ts.HeritageClause[]} */
const NO_CLAUSES = [];

const BRAND = 'gangway:';
/** A type with one of these brands is that kind, whatever else it has. In order of precedence. */
const VALUE_KINDS = ['error', 'promise', 'bytes', 'foreign_bytes', 'numbers', 'list', 'date'];
/** A type with one of these and members of its own is an object that can also be seen as that kind. */
const VIEW_KINDS = ['readable', 'writable', 'map', 'set', 'iterator', 'publisher'];
/** How the checker names the methods behind `for...of` and `for await`. */
const ITERATION_KEYS = [
  ['__@iterator@', 'iterator'],
  ['__@asyncIterator@', 'publisher'],
];

/** @type {[ts.TypeFlags, string][]} */
const PRIMITIVES = [
  [TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive, 'ANY'],
  [TypeFlags.VoidLike | TypeFlags.Never, 'UNDEFINED'],
  [TypeFlags.Null, 'NULL'],
  [TypeFlags.StringLike, 'STRING'],
  [TypeFlags.NumberLike, 'NUMBER'],
  [TypeFlags.BigIntLike, 'BIGINT'],
  [TypeFlags.BooleanLike, 'BOOLEAN'],
  [TypeFlags.ESSymbolLike, 'SYMBOL'],
];

/**
 * @typedef {{ kind: string, [field: string]: unknown }} Shape
 * @typedef {{ type: ts.Type, id: number, from?: Visit }} Visit a type, and the one in which it was first met
 */

/** @type {(symbol: ts.Symbol | undefined) => boolean} */
const isGlobal = (symbol) =>
  symbol?.declarations !== undefined && sourceOf(symbol.declarations[0])?.fileName === GLOBALS_FILE;

export class ShapeGraph {
  /** @type {Shape[]} */
  shapes = [];
  /** @type {Map<ts.Type, number>} */
  #ids = new Map();
  /** @type {Visit[]} */
  #queue = [];
  /** @type {Visit | undefined} */
  #current;

  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.checker = /** @type {import('./generics.mjs').Checker} */ (checker);
    this.generics = new Generics(this.checker);
    this.members = new Members(this.checker, this.generics, (type) => this.#idOf(type));
  }

  /** @type {(module: ts.Symbol) => number} describes all that a module's exports lead to, and returns its own shape */
  describeModule(module) {
    const { checker } = this;
    const value = checker.resolveExternalModuleSymbol(module);
    const type = checker.getTypeOfSymbol(value);
    const enums = checker
      .getExportsOfModule(module)
      .map((symbol) => this.members.resolve(symbol))
      .filter((symbol) => symbol.flags & SymbolFlags.Enum)
      .map((symbol) => this.#idOf(checker.getDeclaredTypeOfSymbol(symbol)));
    const isObject = type.flags & (TypeFlags.Object | TypeFlags.Intersection) && !checker.isArrayLikeType(type);
    const members = isObject ? this.members.of(type, this.#ownProperties(type)) : undefined;
    if (!members || members.properties.length + members.calls.length + members.constructs.length + enums.length === 0) {
      throw new Refusal('The declarations export no function, class or object to bind. Use the package as a JsValue.');
    }
    const name = value === module ? undefined : this.members.declaredName(value);
    const id = this.shapes.push({ kind: 'OBJECT', name, hasIdentity: true, parts: enums, ...members }) - 1;
    for (const visit of this.#queue) {
      this.#current = visit;
      this.shapes[visit.id] = this.#describe(visit.type);
    }
    return id;
  }

  /** @type {(type: ts.Type) => number} */
  #idOf(given) {
    let id = this.#ids.get(given);
    if (id === undefined) {
      const type = this.#simplify(given);
      id = this.#ids.get(type) ?? this.#enqueue(type);
      this.#ids.set(given, id).set(type, id);
    }
    return id;
  }

  /** @type {(type: ts.Type) => number} */
  #enqueue(type) {
    const id = this.shapes.push({ kind: 'UNREAD' }) - 1;
    const isBounded = !(type.flags & TypeFlags.StructuredType) || (id < MOST_SHAPES && !this.#isRunaway(type));
    if (isBounded) this.#queue.push({ type, id, from: this.#current });
    return id;
  }

  /** @type {(type: ts.Type) => boolean} */
  #isRunaway(type) {
    const symbol = type.aliasSymbol ?? type.symbol;
    if (!symbol || (isGlobal(symbol) && !type.aliasSymbol)) return false;
    let nesting = 0;
    for (let visit = this.#current; visit; visit = visit.from) {
      if ((visit.type.aliasSymbol ?? visit.type.symbol) === symbol) nesting++;
    }
    return nesting >= MOST_SELF_NESTING;
  }

  /** @type {(type: ts.Type) => ts.Type} */
  #simplify(given) {
    const { checker } = this;
    const type = checker.getReducedType(given);
    if (type.flags & TypeFlags.EnumLike) {
      const isMember = type.symbol?.flags & SymbolFlags.EnumMember;
      return isMember ? checker.getBaseTypeOfLiteralType(type) : type;
    } else if (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) {
      const bound = checker.getBaseConstraintOfType(type);
      return bound && bound !== type ? this.#simplify(bound) : checker.getUnknownType();
    } else if (type.flags & TypeFlags.Intersection) {
      const { types } = /** @type {ts.IntersectionType} */ (type);
      const primitive = types.find((part) => !(part.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)));
      if (primitive) return primitive.flags & TypeFlags.TypeVariable ? type : this.#simplify(primitive);
      const filled = types.filter((part) => !this.#isEmpty(part));
      return filled.length === 1 ? this.#simplify(filled[0]) : type;
    }
    return isGlobal(type.symbol) || checker.isTupleType(type) ? type : this.generics.canonical(type);
  }

  /** @type {(type: ts.Type) => boolean} */
  #isEmpty(type) {
    const { checker } = this;
    return (
      checker.getPropertiesOfType(type).length + checker.getIndexInfosOfType(type).length === 0 &&
      !this.members.isFunction(type)
    );
  }

  /** @type {(type: ts.Type) => Shape} */
  #describe(type) {
    const { flags } = type;
    if (flags & TypeFlags.EnumLike) return this.#enum(type);
    if (flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral)) {
      return literal(/** @type {ts.StringLiteralType | ts.NumberLiteralType} */ (type).value);
    } else if (flags & TypeFlags.BooleanLiteral) {
      return { kind: 'BOOLEAN', literal: String(this.checker.isTypeAssignableTo(type, this.checker.getTrueType())) };
    }
    const primitive = PRIMITIVES.find(([mask]) => flags & mask);
    if (primitive) return { kind: primitive[1] };
    return flags & TypeFlags.Union ? this.#union(/** @type {ts.UnionType} */ (type)) : this.#object(type);
  }

  /** @type {(type: ts.Type) => Shape} */
  #enum(type) {
    const { checker } = this;
    const members = (type.symbol.declarations ?? []).flatMap((one) =>
      ts.isEnumDeclaration(one) ? one.members : ts.isEnumMember(one) ? [one] : [],
    );
    const values = members.map((member) => checker.getConstantValue(member));
    if (values.length === 0 || values.includes(undefined)) return { kind: 'NUMBER' };
    const properties = members.map((member, index) => ({
      name: nameOf(checker.getSymbolAtLocation(member.name) ?? type.symbol),
      doc: docOf(member),
      type: this.shapes.push(literal(values[index])) - 1,
    }));
    const { parent } = members[0];
    return { kind: 'ENUM', name: ts.idText(parent.name), doc: docOf(parent), properties };
  }

  /** @type {(type: ts.UnionType & { origin?: ts.Type }) => Shape} */
  #union(type) {
    // The checker flattens unions. The origin still has the named ones that were written.
    const { origin } = type;
    const written = origin && origin.flags & TypeFlags.Union ? /** @type {ts.UnionType} */ (origin) : type;
    const shape = { kind: 'UNION', ...this.#title(type), parts: written.types.map((part) => this.#idOf(part)) };
    if (!shape.name && origin && origin.flags & TypeFlags.Index) {
      const { name } = this.#title(/** @type {ts.IndexType} */ (origin).type);
      shape.name = name && (/.Enum$/.test(name) ? name.slice(0, -'Enum'.length) : `${name}Key`);
    }
    return shape;
  }

  /** @type {(type: ts.Type) => { name?: string, doc?: import('./comments.mjs').Doc }} */
  #title(type) {
    const { aliasSymbol, aliasTypeArguments = [], symbol } = type;
    if (aliasSymbol && isGlobal(aliasSymbol) && aliasTypeArguments.length > 0) {
      const { name, doc } = this.#title(aliasTypeArguments[0]);
      return { name: name && nameOf(aliasSymbol) + name, doc };
    }
    const isInstance = hasObjectFlag(type, ObjectFlags.ClassOrInterface | ObjectFlags.Reference);
    const named = isInstance ? symbol : (aliasSymbol ?? symbol);
    if (!named || !(named.flags & (SymbolFlags.Type | SymbolFlags.ValueModule) & ~SymbolFlags.TypeLiteral)) return {};
    const name = this.members.declaredName(named);
    const doc = named.declarations?.map(docOf).find(Boolean);
    if (!isInstance && !aliasSymbol) {
      return { name: name && name + (named.flags & SymbolFlags.Class ? 'Class' : 'Namespace'), doc };
    }
    const given = hasObjectFlag(type, ObjectFlags.Reference)
      ? this.checker.getTypeArguments(/** @type {ts.TypeReference} */ (type))
      : aliasTypeArguments;
    return { name: name && name + this.generics.suffix(named, given), doc };
  }

  /** @type {(type: ts.Type) => ts.Symbol[]} */
  #ownProperties(type) {
    return this.checker.getPropertiesOfType(type).filter((property) => !nameOf(property).startsWith(BRAND));
  }

  /** @type {(type: ts.Type) => Shape} */
  #object(type) {
    const { checker } = this;
    if (isGlobal(type.symbol) && /^(Callable)?Function$/.test(nameOf(type.symbol))) {
      return { kind: 'OBJECT', name: 'AnyFunction', calls: [this.members.anySignature()] };
    } else if (checker.isTupleType(type)) {
      const elements = checker.getTypeArguments(/** @type {ts.TypeReference} */ (type));
      const parts = elements.map((element) => this.#idOf(element));
      return { kind: 'LIST', parts: [this.shapes.push({ kind: 'UNION', parts }) - 1] };
    }
    /** @type {(kind: string) => ts.Symbol | undefined} */
    const brand = (kind) => checker.getPropertyOfType(type, BRAND + kind);
    const valueKind = VALUE_KINDS.find(brand);
    if (valueKind) return this.#branded(valueKind, brand(valueKind));

    const properties = this.#ownProperties(type);
    if (properties.length > MOST_MAPPED_MEMBERS && isMapped(type)) return { kind: 'UNREAD' };
    const views = VIEW_KINDS.filter(brand).map((kind) => this.#branded(kind, brand(kind)));
    if (isGlobal(type.symbol) && nameOf(type.symbol) === 'Iterable') return { ...views[0], kind: 'ITERABLE' };
    if (views.length === 1 && properties.every(isGlobal)) return views[0];

    const members = this.members.of(type, properties);
    const index = checker.getIndexInfosOfType(type)[0]?.type;
    const isBranded = checker.getPropertiesOfType(type).length > properties.length;
    const isBare = properties.length + members.calls.length + members.constructs.length === 0;
    if (isBare && index) return { kind: 'DICTIONARY', parts: [this.#idOf(index)] };
    if (isBare && isBranded) return { kind: 'OPAQUE' };
    if (isBare && (!hasObjectFlag(type, ObjectFlags.ClassOrInterface) || isGlobal(type.symbol))) return { kind: 'ANY' };

    if (index) views.push({ kind: 'DICTIONARY', parts: [this.#idOf(index)] });
    for (const [key, kind] of ITERATION_KEYS) {
      const element = this.members.iteratedType(properties, key, BRAND + kind);
      if (element) views.push({ kind: kind.toUpperCase(), parts: [this.#idOf(element)] });
    }
    return {
      kind: 'OBJECT',
      ...this.#title(type),
      ...members,
      hasIdentity: isBare || hasIdentity(type, properties),
      bases: this.#bases(type),
      views: views.map((view) => this.shapes.push(view) - 1),
    };
  }

  /** @type {(kind: string, brand: ts.Symbol) => Shape} */
  #branded(kind, brand) {
    const { checker } = this;
    const element = checker.getTypeOfSymbol(brand);
    if (kind === 'numbers') return { kind: 'NUMBERS', name: /** @type {ts.StringLiteralType} */ (element).value };
    const isPair = kind === 'map' && checker.isTupleType(element);
    const parts = isPair ? checker.getTypeArguments(/** @type {ts.TypeReference} */ (element)) : [element];
    return { kind: kind.toUpperCase(), parts: parts.map((part) => this.#idOf(part)) };
  }

  /** @type {(type: ts.Type) => number[]} what a class or an interface extends and implements */
  #bases(type) {
    if (!hasObjectFlag(type, ObjectFlags.ClassOrInterface | ObjectFlags.Reference)) return [];
    return (type.symbol?.declarations ?? [])
      .filter((one) => ts.isClassLike(one) || ts.isInterfaceDeclaration(one))
      .flatMap((one) => one.heritageClauses ?? NO_CLAUSES)
      .flatMap((clause) => clause.types)
      .map((node) => this.checker.getTypeAtLocation(node))
      .filter((base) => base.symbol && !isGlobal(base.symbol))
      .map((base) => this.#idOf(base));
  }
}

/** @type {(type: ts.Type) => boolean} */
const isMapped = (type) =>
  type.flags & TypeFlags.Intersection
    ? /** @type {ts.IntersectionType} */ (type).types.some(isMapped)
    : hasObjectFlag(type, ObjectFlags.Mapped);

/** @type {(value: string | number) => Shape} */
const literal = (value) => ({ kind: typeof value === 'string' ? 'STRING' : 'NUMBER', literal: String(value) });

/**
 * A copy could not stand for an instance, a namespace, or a handle that hides its state behind a marker.
 * @type {(type: ts.Type, properties: ts.Symbol[]) => boolean}
 */
function hasIdentity(type, properties) {
  /** @type {(property: ts.Symbol) => boolean} */
  const isMarker = (property) =>
    !(property.flags & SymbolFlags.Optional) && (property.escapedName === '' || nameOf(property).startsWith('__'));
  return (
    (type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.ValueModule)) !== 0 ||
    properties.some((property) => property.flags & SymbolFlags.Accessor || isMarker(property))
  );
}
