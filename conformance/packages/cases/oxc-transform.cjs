// oxc-transform: TypeScript and JSX to JavaScript, synchronous and on the thread pool.
const oxc = require('oxc-transform');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  show('sync', oxc.transformSync('a.tsx', 'enum E { A }; export const x: number = <b>{E.A}</b>', { sourcemap: true }));
  show('async', await oxc.transform('b.ts', 'export class A { x?: string = a?.b ?? "é" }', { target: 'es2017' }));
  show('declarations', oxc.isolatedDeclarationSync('c.ts', 'export function f(a: number): string { return "" }').code);
  show('errors', oxc.transformSync('d.ts', 'let = = 1').errors);
  await fails('wrong type', () => oxc.transformSync(1));
}

main();
