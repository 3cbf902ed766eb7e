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
 * The factory keeps the verifier from loading every class with the first.
 * @param {Declaration} d
 */
const implementation = (d) => `
  private static final class Call_${d.stem} extends Dispatch {
    static Dispatch create() {
      return new Call_${d.stem}();
    }

    @Override
    void run(Env env, long arguments) {
      ${call(d)};
    }
  }
`;

/**
 * @param {Declaration[]} declarations
 * @param {string} abi
 */
export function dispatch(declarations, abi) {
  const numbered = declarations.map((d, number) => ({ d, number })).filter(({ d }) => d.topic);
  const special = numbered.filter(({ d }) => d.thrown !== 'pending_exception');
  return `// Generated from functions.def.
package dev.gangway.internal.napi.functions;

import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Memory;

/**
 * Each function has a class of its own. HotSpot would compile one switch as a whole, and again
 * whenever an addon took a new branch of it.
 */
abstract class Dispatch {
  static final int ABI = 0x${abi};

  /** Filled on first use. The entries have no state, so a race only makes a spare one. */
  private static final Dispatch[] FUNCTIONS = new Dispatch[${declarations.length}];

  abstract void run(Env env, long arguments);

  static void call(int function, Env env, long arguments) {
    Dispatch known = FUNCTIONS[function];
    (known != null ? known : (FUNCTIONS[function] = create(function))).run(env, arguments);
  }

  private static Dispatch create(int function) {
    return switch (function) {
${numbered.map(({ d, number }) => `      case ${number} -> Call_${d.stem}.create();`).join('\n')}
      default -> throw new IllegalArgumentException("No Node-API function " + function);
    };
  }

  static Status whenThrown(int function) {
    return switch (function) {
${special.map(({ d, number }) => `      case ${number} -> Status.${d.thrown.toUpperCase()};`).join('\n')}
      default -> Status.PENDING_EXCEPTION;
    };
  }
${numbered.map(({ d }) => implementation(d)).join('')}}
`;
}
