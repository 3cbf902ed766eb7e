/** @typedef {[find: string | RegExp, replacement: string]} Patch */

/**
 * Fails the build when a patch finds nothing, so that a new version of a package cannot silently lose one.
 * @param {string} source
 * @param {Patch[]} patches
 * @param {string} file for the message
 */
export function applyPatches(source, patches, file) {
  return patches.reduce((text, [find, replacement]) => {
    const patched = text.replaceAll(find, replacement);
    if (patched === text) throw new Error(`${file} no longer contains ${find}; update its patch in runtime/bundle`);
    return patched;
  }, source);
}
