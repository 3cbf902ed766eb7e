const { importHere, requireHere, show, showAsync, write } = require('./fixtures/tree.cjs');

write({
  'named.mjs': 'export const a = 1;',
  'default.mjs': 'export default 1; export const b = 2;',
  'marked.mjs': 'export default 1; export const __esModule = false;',
  'custom.mjs': 'const value = [1]; export { value as "module.exports" };',
  'detected.js': 'import { a } from "./named.mjs"; export const c = a + 1;',
  'throws.mjs': 'throw new RangeError("at load");',
  'awaits.mjs': 'export const d = await 4;',
  'awaits-below.mjs': 'import "./awaits.mjs";',
  'loop.cjs': 'require("./loop.mjs");',
  'loop.mjs': 'import "./loop.cjs";',
  'back.mjs': 'import "./back.cjs";',
  'back.cjs': 'require("./back.mjs");',
  'import.cjs': 'import "fs";',
  'export.cjs': 'export default 1;',
  'meta.cjs': 'import.meta.url;',
  'await.cjs': 'await fetch();',
  'parameter.cjs': 'const module = 1;',
  'assigned.cjs':
    'exports.a = 1; module.exports.b = 2; exports["c d"] = 3; Object.defineProperty(exports, "e", { value: 4 }); exports["f".trim()] = 5;',
  'literal.cjs': 'const x = 1, y = 2; module.exports = { x, y };',
  'passed.cjs': 'module.exports = require("./literal.cjs");',
  'transpiled.cjs': 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = "inner";',
  'null.cjs': 'module.exports = null;',
  'static.mjs': 'import all from "./literal.cjs"; import { x } from "./literal.cjs"; export default [all, x];',
  'hidden.mjs': 'import { a, f } from "./assigned.cjs";',
  'fails.cjs': 'globalThis.runs = (globalThis.runs ?? 0) + 1; throw new Error("run " + runs);',
  'shared.json': { a: 1 },
  'dynamic.cjs': 'module.exports = import("./named.mjs");',
});
process.removeAllListeners('warning');

for (const name of [
  'named.mjs',
  'default.mjs',
  'marked.mjs',
  'custom.mjs',
  'detected.js',
  'throws.mjs',
  'loop.cjs',
  'import.cjs',
  'export.cjs',
  'meta.cjs',
  'await.cjs',
  'parameter.cjs',
]) {
  show(`require ${name}`, () => requireHere(`./${name}`));
}
for (const name of ['awaits.mjs', 'awaits-below.mjs']) {
  show(`require ${name}`, () => {
    try {
      return requireHere(`./${name}`);
    } catch (error) {
      return error.code;
    }
  });
}

(async () => {
  const names = [
    'awaits.mjs',
    'assigned.cjs',
    'passed.cjs',
    'transpiled.cjs',
    'null.cjs',
    'static.mjs',
    'hidden.mjs',
    'fails.cjs',
    'fails.cjs',
  ];
  for (const name of names) await showAsync(`import ${name}`, () => importHere(`./${name}`));
  await showAsync('import back.mjs', () => importHere('./back.mjs').catch((error) => error.code));
  await showAsync('one module for both', async () => [
    (await importHere('./named.mjs')) === requireHere('./named.mjs'),
    (await importHere('./literal.cjs')).default === requireHere('./literal.cjs'),
    (await importHere('./shared.json', { with: { type: 'json' } })).default === requireHere('./shared.json'),
  ]);
  await showAsync('import() in CommonJS', () => requireHere('./dynamic.cjs'));
})();
