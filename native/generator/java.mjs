// Writes the Java side of the upcalls.
import { javaType } from './declarations.mjs';

/** @typedef {import('./declarations.mjs').Declaration} Declaration */

/** @type {Record<string, (address: string) => string>} */
const READERS = {
  boolean: (address) => `Memory.getLong(${address}) != 0`,
  double: (address) => `Memory.getDouble(${address})`,
  int: (address) => `(int) Memory.getLong(${address})`,
  long: (address) => `Memory.getLong(${address})`,
};

/** @type {Record<string, string>} for the stems that Java reserves */
const RENAMED = { throw: 'throwValue', instanceof: 'instanceOf' };

/** @param {Declaration} d */
function call(d) {
  const method = RENAMED[d.stem] ?? d.stem.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const values = d.parameters.map((parameter, i) => READERS[javaType(parameter)](`arguments + ${8 * i}`));
  return `${d.topic}Api.${method}(${['env', ...values].join(', ')})`;
}

/**
 * @param {Declaration[]} declarations
 * @param {string} abi
 */
export function dispatch(declarations, abi) {
  const numbered = declarations.map((d, number) => ({ d, number })).filter(({ d }) => d.topic);
  const special = numbered.filter(({ d }) => d.thrown !== 'pending_exception');
  return `// Generated from functions.def.
package dev.gangway.internal.napi;

import dev.gangway.internal.ffi.Memory;

final class Dispatch {
  static final int ABI = 0x${abi};

  private Dispatch() {}

  static void call(int function, Env env, long arguments) {
    switch (function) {
${numbered.map(({ d, number }) => `      case ${number} -> call_${d.stem}(env, arguments);`).join('\n')}
      default -> throw new IllegalArgumentException("No Node-API function " + function);
    }
  }

  static Status whenThrown(int function) {
    return switch (function) {
${special.map(({ d, number }) => `      case ${number} -> Status.${d.thrown.toUpperCase()};`).join('\n')}
      default -> Status.PENDING_EXCEPTION;
    };
  }
${numbered.map(({ d }) => `\n  private static void call_${d.stem}(Env env, long arguments) {\n    ${call(d)};\n  }\n`).join('')}}
`;
}
