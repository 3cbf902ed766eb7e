// Describes the properties and signatures of an object type.
import * as ts from 'typescript';
import { ModifierFlags, SymbolFlags } from 'typescript';
import { docOf, excerptOf } from './comments.mjs';
import { nameOf } from './generics.mjs';

// The compiler's bundle has these enums only as numbers.
const CALL = 0;
const CONSTRUCT = 1;
const OPTIONAL_ELEMENT = 2;
const VARIABLE_ELEMENT = 12;

/** @typedef {{ name: string, type: number, optional?: boolean, rest?: boolean }} Parameter */

/** @type {(declaration: ts.Declaration | undefined, flags: ts.ModifierFlags) => boolean} */
const hasModifier = (declaration, flags) =>
  declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & flags) !== 0;

export class Members {
  /**
   * @param {import('./generics.mjs').Checker} checker
   * @param {import('./generics.mjs').Generics} generics
   * @param {(type: ts.Type) => number} idOf
   */
  constructor(checker, generics, idOf) {
    this.checker = checker;
    this.generics = generics;
    this.idOf = idOf;
  }

  /** @type {(symbol: ts.Symbol) => ts.Symbol} */
  resolve(symbol) {
    return symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** @type {(symbol: ts.Symbol) => string | undefined} the name in the source, which a default export may have too */
  declaredName(symbol) {
    const name = symbol.declarations?.map(ts.getNameOfDeclaration).find((one) => one && ts.isIdentifier(one));
    return name && ts.idText(/** @type {ts.Identifier} */ (name));
  }

  /**
   * @param {ts.Type} type
   * @param {ts.Symbol[]} properties
   */
  of(type, properties) {
    const isAbstract =
      (type.symbol?.flags & SymbolFlags.Class) !== 0 &&
      hasModifier(type.symbol.valueDeclaration, ModifierFlags.Abstract);
    return {
      properties: properties.filter((one) => this.#isUsable(one)).map((one) => this.#property(one)),
      calls: this.#signatures(type, CALL),
      constructs: isAbstract ? [] : this.#signatures(type, CONSTRUCT),
    };
  }

  /** @type {(type: ts.Type) => boolean} */
  isFunction(type) {
    return [CALL, CONSTRUCT].some((kind) => this.checker.getSignaturesOfType(type, kind).length > 0);
  }

  /** @type {(property: ts.Symbol) => boolean} */
  #isUsable(property) {
    const target = this.resolve(property);
    return (
      !/^(__[@#]|prototype$|constructor$)/.test(/** @type {string} */ (property.escapedName)) &&
      !(target.flags & SymbolFlags.Enum) &&
      !hasModifier(target.valueDeclaration, ModifierFlags.NonPublicAccessibilityModifier)
    );
  }

  /** @param {ts.Symbol} property */
  #property(property) {
    const target = this.resolve(property);
    const declaration = target.valueDeclaration ?? target.declarations?.[0];
    const isAssignable = target.flags & (SymbolFlags.Property | SymbolFlags.SetAccessor);
    const name = nameOf(property);
    return {
      name,
      alias: name === 'default' && target.flags & ~SymbolFlags.Property ? this.declaredName(target) : undefined,
      type: this.idOf(this.checker.getTypeOfSymbol(target)),
      optional: (property.flags & SymbolFlags.Optional) !== 0,
      writable: isAssignable !== 0 && !hasModifier(declaration, ModifierFlags.Readonly),
      doc: docOf(declaration),
      source: excerptOf(declaration),
    };
  }

  /**
   * @param {ts.Type} type
   * @param {ts.SignatureKind} kind
   */
  #signatures(type, kind) {
    return this.checker
      .getSignaturesOfType(type, kind)
      .filter(({ declaration }) => !hasModifier(declaration, ModifierFlags.NonPublicAccessibilityModifier))
      .flatMap((generic) => {
        const signature = this.generics.fillSignature(generic);
        const result = this.idOf(this.checker.getReturnTypeOfSignature(signature));
        const about = { doc: docOf(generic.declaration), source: excerptOf(generic.declaration) };
        return this.#parameterLists(signature).map((parameters) => ({ parameters, result, ...about }));
      });
  }

  /** @type {(signature: ts.Signature) => Parameter[][]} several, if the rest parameter is a union of tuples */
  #parameterLists(signature) {
    const { checker } = this;
    /** @type {Parameter[]} */
    const fixed = [];
    for (const symbol of signature.parameters) {
      const declaration = /** @type {ts.ParameterDeclaration | undefined} */ (symbol.valueDeclaration);
      const name = nameOf(symbol).replace(/^__\d+$/, 'options');
      const type = checker.getTypeOfSymbol(symbol);
      if (declaration?.dotDotDotToken) {
        const lists = type.flags & ts.TypeFlags.Union ? /** @type {ts.UnionType} */ (type).types : [type];
        return lists.map((list) => [...fixed, ...this.#spread(name, list)]);
      }
      fixed.push({ name, type: this.idOf(type), optional: !!(declaration?.questionToken ?? declaration?.initializer) });
    }
    return [fixed];
  }

  /** @type {(name: string, list: ts.Type) => Parameter[]} */
  #spread(name, list) {
    const { checker } = this;
    const anything = { name, type: this.idOf(checker.getAnyType()), rest: true };
    if (!checker.isArrayType(list) && !checker.isTupleType(list)) return [anything];
    const elements = checker.getTypeArguments(/** @type {ts.TypeReference} */ (list));
    if (checker.isArrayType(list)) return [{ name, type: this.idOf(elements[0]), rest: true }];
    const { elementFlags, labeledElementDeclarations } = /** @type {ts.TupleTypeReference} */ (list).target;
    if (elementFlags.slice(0, -1).some((flags) => flags & VARIABLE_ELEMENT)) return [anything];
    return elementFlags.map((flags, index) => {
      const label = labeledElementDeclarations?.[index]?.name;
      return {
        name: label && ts.isIdentifier(label) ? ts.idText(label) : name,
        type: this.idOf(elements[index]),
        optional: (flags & OPTIONAL_ELEMENT) !== 0,
        rest: (flags & VARIABLE_ELEMENT) !== 0,
      };
    });
  }

  /** The signature of the type Function. */
  anySignature() {
    const any = this.idOf(this.checker.getAnyType());
    return { parameters: [{ name: 'arguments', type: any, rest: true }], result: any, source: 'Function' };
  }

  /** @type {(properties: ts.Symbol[], key: string, brand: string) => ts.Type | undefined} what `for...of` yields */
  iteratedType(properties, key, brand) {
    const { checker } = this;
    const method = properties.find((one) => /** @type {string} */ (one.escapedName).startsWith(key));
    const [signature] = method ? checker.getSignaturesOfType(checker.getTypeOfSymbol(method), CALL) : [];
    if (!signature) return undefined;
    const element = checker.getPropertyOfType(checker.getReturnTypeOfSignature(signature), brand);
    return element ? checker.getTypeOfSymbol(element) : checker.getUnknownType();
  }
}
