// @ast-grep/napi: structural search and rewriting, with callbacks from its own threads.
const path = require('node:path');
const { Lang, findInFiles, parse, parseAsync } = require('@ast-grep/napi');
const { fails, project, show } = require('./fixtures/report.cjs');

async function main() {
  const root = parse(Lang.JavaScript, 'console.log("é", 1); function f(a) { console.log(a) }').root();
  const calls = root.findAll('console.log($$$ARGS)');
  show(
    'matches',
    calls.map((call) => [call.getMultipleMatches('ARGS').map((node) => node.text()), call.range().start]),
  );
  show('rewrite', root.commitEdits(calls.map((call) => call.replace('trace()'))));
  show(
    'async',
    (await parseAsync(Lang.TypeScript, 'let a: number = 1')).root().find('let $A: $T = $V').getMatch('T').text(),
  );

  const folder = project({ 'a.js': 'run(1); run(2)', 'b.js': 'run(3)' });
  const found = [];
  const { promise: delivered, resolve } = Promise.withResolvers();
  const count = await findInFiles(
    Lang.JavaScript,
    { paths: [folder], matcher: { rule: { pattern: 'run($A)' } } },
    (error, nodes) => {
      if (found.push([path.basename(nodes[0].getRoot().filename()), error, nodes.length]) === 2) resolve();
    },
  );
  await delivered;
  show('files', [count, found.sort()]);
  await fails('bad rule', () => root.find({ rule: { kind: 'no_such_kind' } }));
  await fails('bad language', () => parse('Cobol', ''));
}

main();
