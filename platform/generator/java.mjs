// Writes a unit's Java classes.
import { KINDS, ask } from './measure.mjs';
import { inJava, valueOf } from './per-processor.mjs';

/**
 * @typedef {import('./declarations.mjs').Unit} Unit
 * @typedef {import('./declarations.mjs').Callable} Callable
 * @typedef {import('./per-processor.mjs').Measurements} Measurements
 */

const PACKAGE = 'dev.gangway.internal.platform';
const TEXT = 'const char *';

/** What NativeFunction can pass. */
const MOST_WORDS = 8;

/** @type {Record<string, string>} */
const WIDENED = { byte: 'int', short: 'int' };

/** @type {(all: Measurements, expression: string) => (typeof KINDS)[number]} */
function kindOf(all, expression) {
  const [kind, other] = new Set(Object.values(all).map((facts) => KINDS[facts[expression]]));
  if (other) throw new Error(`${expression} is ${kind} on one processor and ${other} on another`);
  return kind;
}

/** @type {(all: Measurements, type: string) => string} */
function javaType(all, type) {
  const kind = type === 'void' ? type : kindOf(all, ask.kind(type));
  if (kind === 'other') throw new Error(`${type} cannot be passed to or from Java; use a pointer to it`);
  return WIDENED[kind] ?? kind;
}

/** @type {(all: Measurements, callable: Callable, target: string) => string} */
function body(all, { name, result, parameters, kind }, target) {
  const typed = parameters.map((parameter) => ({ name: parameter.name, java: javaType(all, parameter.type) }));
  const doubles = typed.filter(({ java }) => java === 'double').map((parameter) => parameter.name);
  const words = typed
    .filter(({ java }) => java !== 'double')
    .map((parameter) => (parameter.java === 'boolean' ? `${parameter.name} ? 1 : 0` : parameter.name));
  const returned = result === 'void' ? result : kindOf(all, ask.kind(result));
  const results = kind === 'errno' ? ['int'] : ['void', 'boolean', 'int', 'long'];
  const doubleCounts = kind === 'errno' ? [0] : [0, 2];
  if (words.length > MOST_WORDS || !doubleCounts.includes(doubles.length) || !results.includes(returned)) {
    throw new Error(`NativeFunction has no signature that fits ${name}`);
  }
  const method = kind === 'errno' ? 'callWithErrno' : doubles.length > 0 ? 'callWithDoubles' : 'call';
  const call = `${target}.${method}(${[...words, ...Array(MOST_WORDS - words.length).fill(0), ...doubles].join(', ')})`;
  if (returned === 'void') return `${call};`;
  return returned === 'boolean' ? `return (byte) ${call} != 0;` : `return (${returned}) ${call};`;
}

/** @type {(all: Measurements, callable: Callable) => string} */
function withStrings(all, { name, result, parameters }) {
  const declared = parameters.map((p) => `${p.type === TEXT ? '@Nullable String' : javaType(all, p.type)} ${p.name}`);
  const passed = parameters.map((p) => (p.type === TEXT ? `scratch.string(${p.name})` : p.name));
  return `
  /** The strings' copies last only for the call. */
  public static ${javaType(all, result)} ${name}(${declared.join(', ')}) {
    try (Scratch scratch = new Scratch()) {
      ${result === 'void' ? '' : 'return '}${name}(${passed.join(', ')});
    }
  }
`;
}

/** @type {(all: Measurements, unit: Unit, callable: Callable) => string} */
function methods(all, unit, callable) {
  const { name, result, parameters, kind } = callable;
  const declared = parameters.map((parameter) => `${javaType(all, parameter.type)} ${parameter.name}`);
  /** @type {(method: string, list: string[], target: string) => string} */
  const method = (method, list, target) => `
  /** {@code ${result} ${name}(${parameters.map(({ type }) => type).join(', ')})} */
  public static ${javaType(all, result)} ${method}(${list.join(', ')}) {
    ${body(all, callable, target)}
  }
`;
  if (kind === 'pointer') return method(`call_${name}`, ['long function', ...declared], 'NativeFunction.at(function)');
  const found = `NativeFunction.at(Symbols.${unit.lookup}("${name}"))`;
  const field = `${name}$`;
  return [
    unit.hot.includes(name)
      ? `\n  private static final NativeFunction ${field} = ${found};\n${method(name, declared, field)}`
      : `\n  private static @Nullable NativeFunction ${field};\n` +
        method(name, declared, `(${field} != null ? ${field} : (${field} = ${found}))`),
    parameters.some(({ type }) => type === TEXT) ? withStrings(all, callable) : '',
  ].join('');
}

/** @type {(source: string, name: string, members: string[]) => [string, string]} */
export const javaClass = (source, name, members) => [
  `${PACKAGE.replaceAll('.', '/')}/${name}.java`,
  `// Generated from ${source}.
package ${PACKAGE};

import org.jspecify.annotations.Nullable;

public final class ${name} {
  private ${name}() {}

${members.join('')}}
`,
];

/** @type {Record<string, [string, string]>} how Memory reads and writes each kind at AT */
const ACCESS = {
  boolean: ['getByte(AT) != 0', 'putBoolean(AT, value)'],
  byte: ['getByte(AT) & 0xff', 'putByte(AT, value)'],
  short: ['getChar(AT)', 'putChar(AT, (char) value)'],
  int: ['getInt(AT)', 'putInt(AT, value)'],
  long: ['getLong(AT)', 'putLong(AT, value)'],
  double: ['getDouble(AT)', 'putDouble(AT, value)'],
};

/** @type {(all: Measurements, type: string, field: string) => string} */
function fieldMembers(all, type, field) {
  const offset = `\n  public static final long ${field.toUpperCase()} = ${valueOf(inJava, all, ask.offset(type, field))};\n`;
  const kind = kindOf(all, ask.fieldKind(type, field));
  if (kind === 'other') return offset;
  const [read, write] = ACCESS[kind].map((access) => access.replace('AT', `struct + ${field.toUpperCase()}`));
  return `${offset}
  public static ${WIDENED[kind] ?? kind} ${field}(long struct) {
    return Memory.${read};
  }

  public static void ${field}(long struct, ${WIDENED[kind] ?? kind} value) {
    Memory.${write};
  }
`;
}

/**
 * Returns the text of each class by its file name. Threads may race to look a function up: each
 * finds the same, and a record's final field is safe to publish that way.
 * @type {(all: Measurements, unit: Unit) => [string, string][]}
 */
export function javaFiles(all, unit) {
  const source = `platform/declarations/${unit.name}.def`;
  const members = [
    ...unit.constants.map((name) => `  public static final int ${name} = ${valueOf(inJava, all, name)};\n`),
    ...unit.addresses.map(
      (name) => `\n  public static long addressOf_${name}() {\n    return Symbols.${unit.lookup}("${name}");\n  }\n`,
    ),
    ...unit.functions.map((callable) => methods(all, unit, callable)),
  ];
  const layouts = unit.layouts.map(({ type, fields }) => {
    const size = `  public static final long SIZE = ${valueOf(inJava, all, ask.size(type))};\n`;
    const name = type.replace('struct ', '');
    return javaClass(source, name, [size, ...fields.map((field) => fieldMembers(all, type, field))]);
  });
  return members.length > 0 ? [javaClass(source, unit.name, members), ...layouts] : layouts;
}
