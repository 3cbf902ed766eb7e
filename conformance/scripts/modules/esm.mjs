import fs, { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import * as path from 'path';
import { importHere, root, show, showAsync, write } from './fixtures/tree.cjs';

write({
  'live.mjs': 'export let count = 0; export const bump = () => ++count; export default "live";',
  'stars.mjs':
    'export * from "./live.mjs"; export * as all from "./live.mjs"; export { default as renamed } from "./live.mjs";',
  'even.mjs': 'import { odd } from "./odd.mjs"; export function even(n) { return n === 0 || odd(n - 1); }',
  'odd.mjs':
    'import { even } from "./even.mjs"; export function odd(n) { return n !== 0 && even(n - 1); } export const early = typeof even;',
  'slow.mjs':
    'globalThis.order = ["slow"]; await new Promise((resolve) => setTimeout(resolve)); order.push("slow again");',
  'quick.mjs': 'order.push("quick");',
  'ordered.mjs': 'import "./slow.mjs"; import "./quick.mjs"; export default order;',
  'typed/package.json': { type: 'module' },
  'typed/a.js': 'export default typeof require;',
  'typed/bare': 'export default this === undefined;',
  'typed/b.cjs': 'module.exports = typeof require;',
  'typed/mistake.js': 'require("fs");',
  'typed/c.txt': '',
  'detected.js': 'export default "by export";',
  'awaits.js': 'globalThis.awaited = await 5;',
  'shadows.js': 'const require = 1; export default require;',
  'meta é#.mjs': 'export default { ...import.meta };',
  'link.mjs': '-> live.mjs',
  'data.json': { a: [1] },
  'static-json.mjs': 'export { default } from "./data.json" with { type: "json" };',
  'throws.mjs': 'throw new RangeError("at load");',
  'rejects.mjs': 'await Promise.reject(new TypeError("later"));',
  'missing-name.mjs': 'import { absent } from "./live.mjs";',
  'missing-builtin.mjs': 'import { absent } from "node:path";',
  'missing-reexport.mjs': 'export { absent } from "./live.mjs";',
  'missing-file.mjs': 'import "./gone.mjs";',
  'syntax.mjs': 'export const = 1;',
  'twin.mjs': 'export const count = 1;',
  'clash.mjs': 'export * from "./live.mjs"; export * from "./twin.mjs";',
  'ambiguous.mjs': 'import { count } from "./clash.mjs";',
  'evals.mjs':
    'export default [(await eval("import(\'./live.mjs\')")).default, (await new Function("return import(\'./live.mjs\')")()).default];',
});

const JSON_TYPE = { with: { type: 'json' } };
const specifiers = [
  './stars.mjs',
  './odd.mjs',
  './ordered.mjs',
  './typed/a.js',
  './typed/bare',
  './typed/b.cjs',
  './typed/mistake.js',
  './typed/c.txt',
  './detected.js',
  './awaits.js',
  './shadows.js',
  './meta é%23.mjs?query#part',
  './static-json.mjs',
  './data.json',
  './throws.mjs',
  './rejects.mjs',
  './missing-name.mjs',
  './missing-builtin.mjs',
  './missing-reexport.mjs',
  './missing-file.mjs',
  './syntax.mjs',
  './clash.mjs',
  './ambiguous.mjs',
  './evals.mjs',
  './typed',
  './nowhere',
  'absent',
  './a%2Fb.mjs',
  `${root}/twin.mjs`,
  `file://${root}/twin.mjs`,
  'node:absent',
  'ftp://localhost/a.mjs',
  'data:text/javascript,export default "a%20b"',
  `data:text/javascript;base64,${btoa('export { sep } from "node:path"')}`,
  'data:text/javascript,import "./live.mjs"',
  'data:text/plain,1',
];
for (const specifier of specifiers) await showAsync(specifier, () => importHere(specifier));
for (const specifier of ['./data.json', 'data:application/json,[1]', './live.mjs'])
  await showAsync(`JSON ${specifier}`, () => importHere(specifier, JSON_TYPE));
await showAsync('unknown type', () => importHere('./data.json', { with: { type: 'css' } }));
await showAsync('unknown attribute', () => importHere('./twin.mjs?new', { with: { mode: 'fast' } }));

const live = await importHere('./live.mjs');
const stars = await importHere('./stars.mjs');
show('live bindings', () => [live.bump(), live.count, stars.count, stars.all === live, live[Symbol.toStringTag]]);
await showAsync('identity', async () => [
  (await importHere('./link.mjs')) === live,
  (await importHere('./live.mjs?again')) === live,
]);
fs.rmSync(`${root}/stars.mjs`);
await showAsync('a deleted file stays imported', async () => (await importHere('./stars.mjs')) === stars);
const failures = await Promise.allSettled([importHere('./throws.mjs'), importHere('./throws.mjs')]);
show('a module fails once', () => failures[0].reason === failures[1].reason);

const { resolve } = await importHere('./importer.mjs');
for (const specifier of ['./link.mjs', './gone.mjs', './typed/', 'fs', 'absent', 'https://localhost/a'])
  show(`resolve ${specifier}`, () => resolve(specifier));
show('main', () => [
  import.meta.main,
  import.meta.filename === process.argv[1],
  import.meta.dirname === path.dirname(import.meta.filename),
  process.mainModule,
]);
show('built-ins', () => [readFileSync === fs.readFileSync, path.default.join === path.join, 'posix' in path]);
const original = readFileSync;
fs.readFileSync = () => {};
show('before syncBuiltinESMExports', () => readFileSync === original);
syncBuiltinESMExports();
show('after syncBuiltinESMExports', () => readFileSync === original);
