// Resolves random specifiers in random packages, by both module systems. The seed is fixed.
const { requireHere, root, write } = require('./fixtures/tree.cjs');

let state = 20_240_229;
function below(limit) {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const pick = (choices) => choices[below(choices.length)];
const some = (limit, make) => Array.from({ length: 1 + below(limit) }, make);

const FILES = [
  'index.js',
  'index.json',
  'a.js',
  'a.json',
  'a',
  'b.js',
  'b/index.js',
  'b/a.js',
  'lib/a.js',
  'lib/b.js',
  'lib/index.js',
  'lib/b/a.js',
];
const TARGETS = [
  './a.js',
  './b.js',
  './index.js',
  './lib/a.js',
  './*',
  './*.js',
  './lib/*',
  './lib/*.js',
  './*/a.js',
  './b',
  '../a.js',
  'p0',
  './b/../a.js',
];
const KEYS = ['', '', '/a', '/b', '/*', '/*', '/*.js', '/lib/*', '/lib/*.js', '/l*', '/*/a', '/*/*'];
const CONDITIONS = ['node', 'import', 'require', 'default', 'default', 'browser', 'module-sync', 'node-addons'];
const SUBPATHS = [
  '',
  '',
  '/a',
  '/b',
  '/a.js',
  '/b.js',
  '/lib',
  '/lib/a',
  '/lib/b.js',
  '/b/a',
  '/lib/../a.js',
  '/index',
];
const INSIDE =
  'import { createRequire } from "module"; export const resolvers = [createRequire(import.meta.url).resolve, import.meta.resolve];';

function target(depth) {
  const kind = depth === 0 ? 0 : below(10);
  if (kind < 5) return pick(TARGETS);
  if (kind < 8) return Object.fromEntries(some(3, () => [pick(CONDITIONS), target(depth - 1)]));
  return kind === 8 ? some(3, () => target(depth - 1)) : null;
}
const map = (prefix) => Object.fromEntries(some(8, () => [prefix + pick(KEYS), target(2)]));

function outcome(resolve) {
  try {
    return resolve().replace('file://', '').replace(`${root}/node_modules/`, '');
  } catch (error) {
    return error.code;
  }
}

process.noDeprecation = true;
for (let index = 0; index < 40; index++) {
  const name = `p${index}`;
  const folder = `node_modules/${name}`;
  const manifest = { name, imports: map('#x'), main: pick([undefined, 'a', 'b', 'lib', 'lib/b.js', 'gone', '']) };
  manifest.exports = pick([() => undefined, () => target(2), () => map('.'), () => map('.')])();
  write({ [`${folder}/package.json`]: manifest, [`${folder}/inside.mjs`]: INSIDE });
  for (const file of FILES) if (below(5) > 0) write({ [`${folder}/${file}`]: '0' });
  const places = {
    outside: [requireHere.resolve, requireHere('./importer.mjs').resolve],
    inside: requireHere(`./${folder}/inside.mjs`).resolvers,
  };
  for (let attempt = 0; attempt < 10; attempt++) {
    const [place, start] = pick([
      ['outside', name],
      ['outside', name],
      ['inside', name],
      ['inside', '#x'],
      ['inside', '.'],
    ]);
    const specifier = start + pick(SUBPATHS);
    console.log(name, place, specifier, ...places[place].map((resolve) => outcome(() => resolve(specifier))));
  }
}
