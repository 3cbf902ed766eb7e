// @resvg/resvg-js: renders SVG to pixels and PNG.
const { createHash } = require('node:crypto');
const { Resvg, renderAsync } = require('@resvg/resvg-js');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect x="2" width="10" height="10" fill="#f80"/></svg>';
  const options = { font: { loadSystemFonts: false }, background: 'white' };
  const picture = new Resvg(svg, options);
  const image = picture.render();
  show('size', [image.width, image.height, picture.getBBox().width]);
  show('pixels', [...image.pixels.subarray(4, 12)]);
  show('png', createHash('sha1').update(image.asPng()).digest('hex'));
  const large = await renderAsync(Buffer.from(svg), { ...options, fitTo: { mode: 'width', value: 200 } });
  show('async', [large.width, large.height, large.asPng().toString('latin1', 1, 4)]);
  await fails('bad svg', () => new Resvg('<svg', options));
  await fails('bad svg, async', () => renderAsync('nothing', options));
}

main();
