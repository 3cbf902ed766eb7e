const Module = require('node:module');
const fs = require('node:fs');
const { requireHere: load, root, show, write } = require('./fixtures/tree.cjs');

const NAMED = 'module.exports = __filename';
write({
  both: NAMED,
  'both.js': NAMED,
  'data.json': { a: 1 },
  'data/index.js': NAMED,
  'bad.json': '{',
  'main/package.json': { main: 'lib/start' },
  'main/lib/start.js': NAMED,
  'main-folder/package.json': { main: 'lib' },
  'main-folder/lib/index.json': '"index"',
  'main-missing/package.json': { main: 'gone' },
  'broken/package.json': '{',
  'broken/index.js': '',
  'node_modules/top/index.js': 'module.exports = require("inner")',
  'node_modules/inner.js': NAMED,
  'node_modules/top/node_modules/inner/index.js': NAMED,
  'node_modules/@scope/name/sub.js': NAMED,
  'node_modules/test.js': NAMED,
  'node_modules/fs/index.js': NAMED,
  'store/real/node_modules/linked/index.js': 'module.exports = [__dirname, require("peer")]',
  'store/real/node_modules/peer.js': NAMED,
  'node_modules/linked': '-> ../store/real/node_modules/linked',
  'a.js': 'exports.early = 1; exports.seen = require("./b"); exports.late = 2',
  'b.js': 'module.exports = Object.keys(require("./a"))',
  'counter.js': 'module.exports = globalThis.loads = (globalThis.loads ?? 0) + 1',
  'throws.js': 'throw new RangeError("at load")',
  'outer.js': 'require("./middle")',
  'middle.js': 'require("absent")',
  'scope.js':
    'module.exports = [this === exports, arguments.length, module.id, module.loaded, Object.keys(module)]; return; module.exports = 0',
  'note.long.txt': 'text',
  'patched.js': 'module.exports = 1',
  'wrapped.js': 'module.exports = injected',
  'read.js': 'module.exports = "disk"',
  'global/from-path.js': NAMED,
  'home/.node_modules/from-home.js': NAMED,
  'elsewhere/node_modules/far.js': NAMED,
});

const requests = [
  './both',
  './both.js',
  './data',
  './data/',
  './main',
  './main-folder',
  './main-missing',
  './broken',
  'top',
  'inner',
  '@scope/name/sub',
  'test',
  'fs/',
  'linked',
  './a',
  './outer',
  './scope',
  `${root}/data/../both`,
  './both/',
  'node:nothing',
  '',
  5,
];
for (const request of requests) show(JSON.stringify(request), () => load(request));
show('NUL', () => {
  try {
    return load('\0both');
  } catch (error) {
    return error.code;
  }
});
show('bad JSON', () => {
  try {
    return load('./bad.json');
  } catch (error) {
    return [error.name, error.message.split(': ')[0]];
  }
});
show('require stack', () => {
  try {
    return load('./outer');
  } catch (error) {
    return error.requireStack;
  }
});

show('cache', () => [
  load('./counter'),
  load('./counter.js'),
  delete load.cache[load.resolve('./counter')],
  load('./counter'),
]);
show('failure', () => load('./throws'));
show('failure is not cached', () => `${root}/throws.js` in load.cache);
show('family', () => [
  load.cache[`${root}/b.js`].parent.id,
  load.cache[`${root}/a.js`].children.map((child) => child.id),
]);
show('main', () => [require.main === module, module.id, load.main === module, process.argv[1] === __filename]);
show('built-ins', () => [
  load('path') === load('node:path'),
  load.resolve('fs'),
  load.resolve('node:fs'),
  load.resolve.paths('fs'),
]);
show('isBuiltin', () =>
  ['fs', 'node:fs', 'test', 'node:test', 'node:node:test', 'internal/errors', 'fs/promises', 5].map(Module.isBuiltin),
);
show('every built-in resolves', () => Module.builtinModules.filter((name) => load.resolve(name) !== name));
show('builtinModules', () => Module.builtinModules.join(' '));
show('a cache entry hides a built-in', () => {
  load.cache.os = { exports: 'fake' };
  const seen = [load('os'), typeof load('node:os')];
  delete load.cache.os;
  return seen;
});

show('resolve.paths', () => [load.resolve.paths('./x'), load.resolve.paths('x')[0]]);
show('paths option', () => [
  load.resolve('far', { paths: [`${root}/elsewhere/deep`] }),
  load.resolve('./start', { paths: [root, `${root}/main/lib`] }),
]);
show('bad paths option', () => load.resolve('far', { paths: 'text' }));
show('_nodeModulePaths', () =>
  ['/', '/a/node_modules/b/c', '/a/b_node_modules'].map((folder) => Module._nodeModulePaths(folder)),
);
Object.assign(process.env, { NODE_PATH: `:${root}/global`, HOME: `${root}/home` });
Module._initPaths();
show('global folders', () => [load('from-path'), load('from-home'), Module.globalPaths.slice(0, 3)]);
for (const base of [
  `file://${root}/main/`,
  new URL(`file://${root}/main/x.js`),
  'relative.js',
  'https://localhost/x',
]) {
  show(`createRequire ${base}`, () => Module.createRequire(base)('./lib/start'));
}
show('findPackageJSON', () => Module.findPackageJSON('./main/lib/start.js', `${root}/main.js`));

function whilePatched(object, key, replace, action) {
  const original = object[key];
  object[key] = replace(original);
  show(`patched ${key}`, action);
  object[key] = original;
}
load.extensions['.long.txt'] = (module, file) =>
  module._compile(`module.exports = ${JSON.stringify(fs.readFileSync(file, 'utf8'))}`, file);
show('extensions', () => [load('./note'), Object.keys(load.extensions)]);
whilePatched(
  Module,
  '_load',
  (next) =>
    (request, ...rest) =>
      request === 'mock' ? 'mocked' : next(request, ...rest),
  () => load('mock'),
);
whilePatched(
  Module,
  '_resolveFilename',
  (next) =>
    (request, ...rest) =>
      next(request.replace('~', root), ...rest),
  () => load('~/both'),
);
whilePatched(
  Module.prototype,
  '_compile',
  (next) =>
    function (code, file) {
      return next.call(this, `${code} + 1`, file);
    },
  () => load('./patched'),
);
whilePatched(
  Module,
  'wrap',
  (next) => (code) => next(`const injected = 7; ${code}`),
  () => load('./wrapped'),
);
whilePatched(
  fs,
  'readFileSync',
  (next) =>
    (...args) =>
      next(...args).replace('disk', 'memory'),
  () => load('./read'),
);
show('wrap', () => Module.wrap('code'));
show('from a string', () => {
  const module = new Module('virtual', null);
  module.paths = Module._nodeModulePaths(root);
  module._compile('exports.value = [__filename, __dirname, require("inner")]', 'virtual.js');
  return module.exports;
});
