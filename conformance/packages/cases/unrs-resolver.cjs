// unrs-resolver: module resolution in Rust, synchronous and on its own threads.
const path = require('node:path');
const { ResolverFactory } = require('unrs-resolver');
const { fails, project, show } = require('./fixtures/report.cjs');

async function main() {
  const root = project({
    'src/a.ts': '',
    'node_modules/dep/package.json': '{"exports":{".":{"import":"./m.mjs","default":"./c.js"}}}',
    'node_modules/dep/m.mjs': '',
    'node_modules/dep/c.js': '',
  });
  const brief = (result) => (result.path ? path.relative(root, result.path) : result.error.replaceAll(root, ''));
  const resolver = new ResolverFactory({
    extensions: ['.ts'],
    conditionNames: ['import'],
    alias: { '@': [path.join(root, 'src')] },
  });
  show(
    'sync',
    ['./src/a', '@/a', 'dep'].map((name) => brief(resolver.sync(root, name))),
  );
  show(
    'async',
    (await Promise.all(['dep', 'dep/c.js', './none'].map((name) => resolver.async(root, name)))).map(brief),
  );
  show('clone', brief(resolver.cloneWithOptions({ conditionNames: [] }).sync(root, 'dep')));
  await fails('wrong type', () => resolver.sync(root, 1));
}

main();
