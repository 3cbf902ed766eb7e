// Flags: --conditions=custom --no-addons --preserve-symlinks --require=./fixtures/required.cjs --import=./fixtures/imported.mjs
const { importHere, requireHere, show, showAsync, write } = require('./fixtures/tree.cjs');

write({
  'node_modules/map/package.json': {
    exports: { 'node-addons': './addon.js', custom: './custom.js', default: './default.js' },
  },
  'node_modules/map/custom.js': 'module.exports = "custom";',
  'real/a.js': 'module.exports = __filename;',
  'real/a.mjs': 'export default import.meta.url;',
  link: '-> real',
});

show('preloaded', () => [globalThis.preloaded, require.main === module, module.isPreloading]);
show('require', () => [requireHere('map'), requireHere('./link/a.js')]);
showAsync('import', async () => [(await importHere('map')).default, (await importHere('./link/a.mjs')).default]);
