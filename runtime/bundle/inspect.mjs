// node-inspect-extracted ships as one webpack bundle: Node's formatter, and imitations of the engine for browsers.
// This keeps only the formatter; internal/util/inspect-host.js gives it the real engine.
import { parse } from 'acorn';
import { simple } from 'acorn-walk';
import fs from 'node:fs';
import { applyPatches } from './patch.mjs';

const FORMATTER_ID = 223;

/** @type {import('./patch.mjs').Patch[]} */
const PATCHES = [
  // Node 24 shows a proxy as its target, with no "Proxy(...)" around it.
  [/\$\{\w+\.stylize\("Proxy\(","special"\)\}(\$\{\w+\})\$\{\w+\.stylize\("\)","special"\)\}/g, '$1'],
  // A function that a getter returns would be formatted as a primitive.
  ['else if("object"==typeof s)c=', 'else if("object"==typeof s||"function"==typeof s)c='],
  // Custom inspectors must meet util.inspect itself, which is a lazy wrapper.
  ['!==Nn&&', '!==publicInspect&&'],
  [',Nn);if(', ',publicInspect);if('],
];

/** @param {string} file */
function extractFormatter(file) {
  const source = fs.readFileSync(file, 'utf8');
  let formatter = '';
  simple(parse(source, { ecmaVersion: 'latest' }), {
    Property({ key, value }) {
      if (key.type === 'Literal' && key.value === FORMATTER_ID) formatter = source.slice(value.start, value.end);
    },
  });
  return `module.exports = (publicInspect) => function${applyPatches(formatter, PATCHES, file)};`;
}

/** @type {import('esbuild').Plugin} */
export const inspectPlugin = {
  name: 'inspect',
  setup(build) {
    build.onLoad({ filter: /node-inspect-extracted\/dist\/inspect\.js$/ }, ({ path }) => ({
      contents: extractFormatter(path),
    }));
  },
};
