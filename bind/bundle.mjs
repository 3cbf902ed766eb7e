// Bundles src/main/js with the part of TypeScript's compiler that it uses, as one script that needs no Node.
import { build } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));
const output = path.join(here, 'target/bundled');
const typescript = path.dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
/** @type {(name: string) => string} */
const read = (name) => fs.readFileSync(path.join(typescript, name), 'utf8');

/** @type {[RegExp, string][]} each must match the pinned release once */
const EDITS = [
  // The command line, the system and the emitter would be parsed at every run, and never used.
  [/^\/\/ src\/tsc\/tsc\.ts\n[^]*/gm, ''],
  [/^var sys = \(\(\) => \{\n[^]*?^\}\)\(\);/gm, 'var sys;'],
  [/^(function emitFiles)\([^]*?^\}/gm, '$1() {}'],
  [/^(function getTransformers)\([^]*?^\}/gm, '$1() {}'],
  [/^(function getDeclarationDiagnostics)\([^]*?^\}/gm, '$1() {}'],
  // The checker has no public way to fill in type parameters.
  [/^ {2}const checker = \{/gm, '$& instantiateType, createTypeMapper, getSignatureInstantiation, getReducedType,'],
  // A name that is not declared would be `any`, and swallow the unions that hold it. It becomes an opaque type.
  [
    /errorType2 = createIntrinsicType\([^;]*`alias \$\{id\}`\s*\);/g,
    `const brand = createSymbol(SymbolFlags.Property, 'gangway:unknown:' + symbol.escapedName);
     brand.links.type = unknownType;
     errorType2 = createAnonymousType(void 0, createSymbolTable([brand]), emptyArray, emptyArray, emptyArray);`,
  ],
];

/** @returns {string} the compiler as an ES module, from which esbuild can drop what is unused */
function compiler() {
  let source = read('lib/_tsc.js');
  for (const [pattern, replacement] of EDITS) {
    if (source.match(pattern)?.length !== 1) throw new Error(`TypeScript has changed: ${pattern} must match once`);
    source = source.replace(pattern, replacement);
  }
  const names = [...source.matchAll(/^(?:function|var) (\w+)/gm)].map(([, name]) => name);
  return `${source}\nexport { ${[...new Set(names)].join(', ')} };`;
}

/** @returns {string} our globals, and TypeScript's own definitions of Partial, Omit and the like */
function globals() {
  const utilities = read('lib/lib.es5.d.ts')
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .match(/^type \w+<(?:.*\{\s*\n[^]*?^\};|[^]*?;\s*$)/gm);
  return [fs.readFileSync(path.join(here, 'src/main/declarations/globals.d.ts'), 'utf8'), ...(utilities ?? [])].join(
    '\n',
  );
}

fs.rmSync(output, { recursive: true, force: true });
await build({
  entryPoints: [path.join(here, 'src/main/js/main.mjs')],
  outfile: path.join(output, 'dev/gangway/internal/bind/typescript.js'),
  bundle: true,
  format: 'iife',
  globalName: 'gangway',
  platform: 'node',
  minify: true,
  legalComments: 'none',
  define: { GLOBAL_DECLARATIONS: JSON.stringify(globals()) },
  logOverride: { 'import-is-undefined': 'error' },
  plugins: [
    {
      name: 'typescript',
      setup(plugin) {
        plugin.onLoad({ filter: /[\\/]typescript\.js$/ }, () => ({ contents: compiler() }));
      },
    },
  ],
});

fs.mkdirSync(path.join(output, 'META-INF'));
fs.writeFileSync(
  path.join(output, 'META-INF/gangway-typescript-notice.txt'),
  `TypeScript ${JSON.parse(read('package.json')).version}, Copyright Microsoft Corporation, modified by Gangway's build.\n\n` +
    `${read('LICENSE.txt')}\n${read('ThirdPartyNoticeText.txt')}`,
);
