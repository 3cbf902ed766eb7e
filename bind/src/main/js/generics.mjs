// Fills in type parameters, since a value from JavaScript carries no type for a Java type variable to stand for.
import * as ts from 'typescript';
import { TypeFlags, ObjectFlags, SymbolFlags } from 'typescript';

/** A generic type gets Java types of its own for this many lists of arguments. */
const MOST_INSTANCES = 6;

/**
 * @typedef {object} Internals what bundle.mjs adds to the checker, and what it has but does not declare
 * @property {(type: ts.Type, mapper: unknown) => ts.Type} instantiateType
 * @property {(sources: readonly ts.Type[], targets: readonly ts.Type[]) => unknown} createTypeMapper
 * @property {(signature: ts.Signature, types: ts.Type[]) => ts.Signature} getSignatureInstantiation
 * @property {(type: ts.Type) => ts.Type} getReducedType
 * @property {(symbol: ts.Symbol) => ts.TypeParameter[] | undefined} getLocalTypeParametersOfClassOrInterfaceOrTypeAlias
 * @property {(module: ts.Symbol) => ts.Symbol} resolveExternalModuleSymbol
 * @property {(symbol: ts.Symbol) => ts.Symbol} getMergedSymbol
 *
 * @typedef {ts.TypeChecker & Internals} Checker
 */

/** @type {(type: ts.Type, flags: ts.ObjectFlags) => boolean} */
export function hasObjectFlag(type, flags) {
  const { objectFlags } = /** @type {ts.ObjectType} */ (type);
  return (type.flags & TypeFlags.Object) !== 0 && (objectFlags & flags) !== 0;
}

/** @type {(symbol: ts.Symbol) => string} */
export const nameOf = (symbol) => ts.unescapeLeadingUnderscores(symbol.escapedName);

export class Generics {
  /** @type {Map<ts.Type, Set<ts.Type>>} */
  #instances = new Map();

  /** @param {Checker} checker */
  constructor(checker) {
    this.checker = checker;
  }

  /** @type {(parameters: readonly ts.TypeParameter[]) => ts.Type[]} each one's default, or else its bound */
  #usualArguments(parameters) {
    const { checker } = this;
    const chosen = parameters.map(() => checker.getAnyType());
    parameters.forEach((parameter, index) => {
      const preset = checker.getDefaultFromTypeParameter(parameter);
      const isEmpty = !preset || preset.flags & (TypeFlags.Never | TypeFlags.VoidLike | TypeFlags.Null);
      const type = isEmpty ? this.#boundOf(parameter) : preset;
      if (type) chosen[index] = checker.instantiateType(type, checker.createTypeMapper(parameters, [...chosen]));
    });
    return chosen;
  }

  /** @type {(parameter: ts.TypeParameter) => ts.Type} */
  #boundOf(parameter) {
    return this.checker.getBaseConstraintOfType(parameter) ?? this.checker.getUnknownType();
  }

  /** @type {(signature: ts.Signature) => ts.Signature} */
  fillSignature(signature) {
    const { typeParameters } = signature;
    return typeParameters
      ? this.checker.getSignatureInstantiation(signature, this.#usualArguments(typeParameters))
      : signature;
  }

  /**
   * Java could not pass one instance of a generic class where another is wanted, so all become the usual one,
   * except a few whose arguments are plain types.
   * @type {(type: ts.Type) => ts.Type}
   */
  canonical(type) {
    if (!hasObjectFlag(type, ObjectFlags.Reference)) return type;
    const { checker } = this;
    const { target } = /** @type {ts.TypeReference} */ (type);
    const parameters = target.typeParameters ?? [];
    const given = checker.getTypeArguments(/** @type {ts.TypeReference} */ (type)).slice(0, parameters.length);
    /** @type {(types: ts.Type[]) => ts.Type} */
    const instance = (types) => checker.instantiateType(target, checker.createTypeMapper(parameters, types));
    if (parameters.length === 0) return target;
    if (type !== target && !this.#hasBehaviour(target)) return type;

    const known = this.#instances.get(target) ?? new Set();
    this.#instances.set(target, known);
    if (given.every((one) => this.#plainName(one))) {
      const special = instance(given);
      if (known.size < MOST_INSTANCES) known.add(special);
      if (known.has(special)) return special;
    }
    return instance(this.#usualArguments(parameters));
  }

  /** @type {(type: ts.Type) => boolean} */
  #hasBehaviour(type) {
    return (
      hasObjectFlag(type, ObjectFlags.Class) ||
      this.checker.getPropertiesOfType(type).some((member) => member.flags & SymbolFlags.Method)
    );
  }

  /** @type {(type: ts.Type) => string | undefined} */
  #plainName(type) {
    if (type.flags & TypeFlags.String) return 'String';
    if (type.flags & TypeFlags.Number) return 'Number';
    if (type.flags & TypeFlags.Boolean) return 'Boolean';
    if (hasObjectFlag(type, ObjectFlags.ClassOrInterface)) return nameOf(type.symbol);
    const isAlias = type.aliasSymbol && !type.aliasTypeArguments && type.flags & TypeFlags.Object;
    return isAlias ? nameOf(type.aliasSymbol) : undefined;
  }

  /** @type {(symbol: ts.Symbol, given: readonly ts.Type[]) => string} such as OfString, or nothing for the usual types */
  suffix(symbol, given) {
    const parameters = this.checker.getLocalTypeParametersOfClassOrInterfaceOrTypeAlias(symbol) ?? [];
    const names = this.#usualArguments(parameters)
      .map((usual, index) => (!given[index] || given[index] === usual ? undefined : this.#plainName(given[index])))
      .filter(Boolean);
    return names.length > 0 ? `Of${names.join('And')}` : '';
  }
}
