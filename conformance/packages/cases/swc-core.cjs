// @swc/core: TypeScript and JSX compilation, parsing, printing and minifying.
const swc = require('@swc/core');

const show = (label, value) => console.log(label + ': ' + JSON.stringify(value));
// Runs fn, which must throw or reject, and prints the error.
async function fails(label, fn, pick = (e) => [e.name, e.code, e.message]) {
  try {
    await fn();
  } catch (e) {
    return show(label, [e instanceof Error, ...pick(e)]);
  }
  throw new Error(label + ' did not fail');
}

async function main() {
  const source = `
enum Level { Low, High = 5 }
interface Item { name: string; level?: Level }
export class Shelf<T extends Item> {
  constructor(private readonly items: T[] = []) {}
  top(): string { return this.items[0]?.name ?? 'leer – ∅'; }
}`;
  const ts = (target) => ({ swcrc: false, jsc: { parser: { syntax: 'typescript' }, target } });
  show('transformSync', swc.transformSync(source, ts('es2022')).code);
  const lowered = await swc.transform(source, {
    ...ts('es2018'),
    module: { type: 'commonjs' },
    sourceMaps: true,
    filename: 'shelf.ts',
  });
  const exported = {};
  new Function('exports', lowered.code)(exported);
  show('compiled code runs', [new exported.Shelf().top(), new exported.Shelf([{ name: 'jar' }]).top()]);
  show('map', JSON.parse(lowered.map).mappings.slice(0, 60));

  const views = await Promise.all(
    [1, 2, 3].map((n) =>
      swc.transform(`<li key={${n}}>item ${n}</li>`, {
        swcrc: false,
        jsc: { parser: { syntax: 'ecmascript', jsx: true }, target: 'es2020' },
      }),
    ),
  );
  show(
    'jsx',
    views.map((v) => v.code),
  );

  const ast = await swc.parse('const total = [1, 2].map((n) => n * 2); function noop() {}', { syntax: 'ecmascript' });
  show(
    'parse',
    ast.body.map((n) => n.type),
  );
  ast.body[0].declarations[0].id.value = 'doubled';
  show('printSync', swc.printSync(ast).code);
  show(
    'minify',
    (
      await swc.minify('export function area(width, height) { const unused = 1; return width * height * (2 + 3); }', {
        module: true,
      })
    ).code,
  );

  const summary = (e) => [
    e.code,
    e.message
      .split('\n')
      .find((l) => l.trim())
      // eslint-disable-next-line no-control-regex -- matches colour escapes
      .replace(/\x1b\[[0-9;]*m/g, '')
      .replace(/^\s*\S\s+/, ''),
  ];
  await fails('syntax error sync', () => swc.transformSync('let = = 1', ts('es2022')), summary);
  await fails('syntax error async', () => swc.parse('class {', { syntax: 'ecmascript' }), summary);
}

main().catch((e) => {
  console.error(e);
  process.exit(1);
});
