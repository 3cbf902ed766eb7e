// readable-stream is Node 18's stream module with imitations of the rest of Node. This wires it to Gangway's own
// modules, and patches the places where Node 24 behaves differently and that cannot be reached from outside.
import fs from 'node:fs';
import path from 'node:path';
import { applyPatches } from './patch.mjs';

/** @type {Record<string, string>} what each import becomes, as seen from the vendor folder */
const REPLACED_IMPORTS = {
  'ours/errors': '../internal/streams/errors.js',
  'ours/util': '../internal/streams/support.js',
  '/validators': '../internal/validators.js',
  'string_decoder/': 'node:string_decoder',
};

/** @type {import('./patch.mjs').Patch[]} */
const BOTH_SIDES = [
  ['Stream._isUint8Array(chunk)', 'ArrayBuffer.isView(chunk)'],
  ["['string', 'Buffer', 'Uint8Array']", "['string', 'Buffer', 'TypedArray', 'DataView']"],
  ["(options && options.defaultEncoding) || 'utf8'", "require('../../ours/util').defaultEncodingOf(options)"],
];
/** @type {import('./patch.mjs').Patch[]} the global is lazy, and most programs never need it */
const LAZY_ABORT_CONTROLLER = [[/^const AbortController = .*$/gm, '']];

/** @type {Record<string, import('./patch.mjs').Patch[]>} by file name */
const PATCHES = {
  'state.js': [['16 * 1024', '64 * 1024']],
  'readable.js': [
    ...BOTH_SIDES,
    // A chunk that the destination refuses is its error, not an uncaught exception.
    ['const ret = dest.write(chunk)', 'let ret; try { ret = dest.write(chunk) } catch (error) { dest.destroy(error) }'],
  ],
  'writable.js': [...BOTH_SIDES, ['onfinishCallbacks[i]()', 'onfinishCallbacks[i](null)']],
  // A tick between being ready and sending the waiting writes would let new ones overtake them.
  'destroy.js': [['process.nextTick(emitConstructNT, stream)', 'emitConstructNT(stream)']],
  'end-of-stream.js': [
    ['callback = once(callback)', "callback = once(require('../../ours/util').keepAsyncContext(callback))"],
  ],
  'duplexify.js': LAZY_ABORT_CONTROLLER,
  'operators.js': LAZY_ABORT_CONTROLLER,
  'pipeline.js': LAZY_ABORT_CONTROLLER,
};

/** @type {import('esbuild').Plugin} */
export const streamsPlugin = {
  name: 'streams',
  setup(build) {
    build.onResolve(
      { filter: /ours\/(errors|util)$|\/validators$|^string_decoder\/$/ },
      ({ path: request, importer }) => {
        if (!importer.includes('/readable-stream/')) return undefined;
        const [, replacement] = Object.entries(REPLACED_IMPORTS).find(([ending]) => request.endsWith(ending));
        return { path: replacement, external: true };
      },
    );
    build.onLoad({ filter: /readable-stream\/lib\/internal\/shims\/process\.js$/ }, () => ({
      contents: 'module.exports = process;',
    }));
    build.onLoad({ filter: /readable-stream\/lib\/internal\/streams\// }, ({ path: file }) => ({
      contents: applyPatches(fs.readFileSync(file, 'utf8'), PATCHES[path.basename(file)] ?? [], file),
    }));
  },
};
