// whatwg-url's parser would load the IDNA tables at once, and encode each character with a TextEncoder.
// This gives it internal/url/codecs.js for both.
const REPLACED_IMPORTS = ['tr46', './encoding'];

/** @type {import('esbuild').Plugin} */
export const urlPlugin = {
  name: 'url',
  setup(build) {
    const unseen = new Set(REPLACED_IMPORTS);
    build.onResolve({ filter: /./ }, ({ path: request, importer }) => {
      if (!importer.includes('/node_modules/whatwg-url/') || !REPLACED_IMPORTS.includes(request)) return undefined;
      unseen.delete(request);
      return { path: '../internal/url/codecs.js', external: true };
    });
    build.onEnd(() => ({
      errors: [...unseen].map((name) => ({
        text: `whatwg-url no longer imports ${name}; update runtime/bundle/url.mjs`,
      })),
    }));
  },
};
