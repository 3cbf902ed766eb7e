// The global scope of a REPL.
const { Console } = require('node:console');
const path = require('node:path');
const vm = require('node:vm');
/** @type {{ Module: typeof import('node:module') & { _nodeModulePaths(folder: string): string[] }, makeRequire(module: object): NodeJS.Require }} */
const commonjs = /** @type {any} */ (require('node:internal/modules/commonjs'));
const { exposeBuiltins } = require('node:internal/modules/eval');

/** @type {(context: object, name: string, value: unknown) => void} */
const define = (context, name, value) =>
  void Object.defineProperty(context, name, { value, writable: true, configurable: true });

/** @param {NodeJS.WritableStream} output */
function separateContext(output) {
  const context = vm.createContext();
  const own = new Set(vm.runInContext('Object.getOwnPropertyNames(globalThis)', context));
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (own.has(name)) continue;
    const { enumerable } = Object.getOwnPropertyDescriptor(globalThis, name);
    Object.defineProperty(context, name, {
      get: () => Reflect.get(globalThis, name),
      set(value) {
        define(context, name, value);
      },
      enumerable,
      configurable: true,
    });
  }
  define(context, 'global', context);
  define(context, 'console', new Console(output));
  return context;
}

/** @type {(useGlobal: boolean, output: NodeJS.WritableStream) => object} */
exports.createContext = (useGlobal, output) => {
  const context = useGlobal ? globalThis : separateContext(output);
  const module = new commonjs.Module('<repl>');
  module.paths = commonjs.Module._nodeModulePaths(path.resolve('repl'));
  define(context, 'module', module);
  define(context, 'require', commonjs.makeRequire(module));
  exposeBuiltins(context);
  return context;
};
