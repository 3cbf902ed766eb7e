// Has a C compiler check a unit and work out its numbers. Nothing is run, so a cross compiler serves as well.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** @typedef {Record<string, number>} Facts the value of each C expression */

const OPTIONS = ['-D_GNU_SOURCE', '-Werror=incompatible-pointer-types', '-c', '-xc', '-'];
const MARK = 'gangway-facts-v1';

/** The values of GW_KIND, which sorts C types by how Java passes and stores them. */
export const KINDS = /** @type {const} */ (['other', 'boolean', 'byte', 'short', 'int', 'long', 'double']);

const PRELUDE = `
#include <stddef.h>
#define GW_IS_ARRAY(x) (__builtin_classify_type(x) == 5 && !__builtin_types_compatible_p(__typeof__(x), __typeof__(1 ? (x) : (x))))
#define GW_IS_WORD(x) (__builtin_classify_type(x) <= 5 && !GW_IS_ARRAY(x))
#define GW_WIDTH(x) (sizeof(x) == 1 ? 2 : sizeof(x) == 2 ? 3 : sizeof(x) == 4 ? 4 : sizeof(x) == 8 ? 5 : 0)
#define GW_KIND(x) _Generic((x), _Bool: 1, double: 6, default: GW_IS_WORD(x) ? GW_WIDTH(x) : 0)
`;

/** The C expression for each kind of fact. */
export const ask = {
  /** @param {string} type */
  kind: (type) => `GW_KIND(*(__typeof__(${type}) *)0)`,
  /** @param {string} type */
  size: (type) => `sizeof(${type})`,
  /** @type {(type: string, field: string) => string} */
  offset: (type, field) => `offsetof(${type}, ${field})`,
  /** @type {(type: string, field: string) => string} */
  fieldKind: (type, field) => `GW_KIND(((${type} *)0)->${field})`,
};

/** @param {import('./declarations.mjs').Callable} callable */
function agreement({ name, result, parameters, fixed, kind }) {
  const types = parameters.slice(0, fixed).map(({ type }) => type);
  const declared = `${result} (*)(${[...types, ...(fixed ? ['...'] : [])].join(', ') || 'void'})`;
  const actual = kind === 'pointer' ? name : `__typeof__(&${name})`;
  return `void declaration_of_${name}(void) { __typeof__(${declared}) declared = (${actual})0; }`;
}

/** @param {import('./declarations.mjs').Unit} unit */
const questions = (unit) => [
  ...unit.functions
    .flatMap(({ result, parameters }) => [result, ...parameters.map(({ type }) => type)])
    .filter((type) => type !== 'void')
    .map(ask.kind),
  ...unit.constants,
  ...unit.layouts.flatMap(({ type, fields }) => [
    ask.size(type),
    ...fields.flatMap((field) => [ask.offset(type, field), ask.fieldKind(type, field)]),
  ]),
  ...unit.scripts.flatMap(({ entries }) => entries.map(({ expression }) => expression)),
];

/** @type {(source: string, compiler: string[]) => Buffer} */
function compile(source, [program, ...options]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gangway-facts-'));
  try {
    const object = path.join(folder, 'facts.o');
    execFileSync(program, [...options, ...OPTIONS, '-o', object], { input: source, stdio: 'pipe' });
    return fs.readFileSync(object);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/**
 * Throws, with the compiler's words, if the unit disagrees with its headers.
 * @type {(unit: import('./declarations.mjs').Unit, compiler: string[]) => Facts}
 */
export function measure(unit, compiler) {
  const expressions = [...new Set(questions(unit))];
  const source = [
    ...unit.includes,
    PRELUDE,
    // An export's declaration is its definition.
    ...unit.functions.filter(({ kind }) => kind !== 'export').map(agreement),
    ...unit.addresses.map((name) => `_Static_assert(sizeof &${name}, "");`),
    `const struct { char mark[${MARK.length}]; long long values[${expressions.length}]; } facts = {"${MARK}", {`,
    expressions.join(',\n'),
    '}};',
  ];
  const object = compile(source.join('\n'), compiler);
  const start = object.indexOf(MARK) + MARK.length;
  return Object.fromEntries(expressions.map((text, i) => [text, Number(object.readBigInt64LE(start + 8 * i))]));
}

/**
 * Returns the newest release of glibc that any of the libraries asks for.
 * @param {string[]} libraries
 */
export const glibcFloor = (libraries) =>
  libraries
    .flatMap((file) => [...fs.readFileSync(file, 'latin1').matchAll(/\0GLIBC_(\d[\d.]*)(?=\0)/g)])
    .map(([, version]) => version)
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))[0];
