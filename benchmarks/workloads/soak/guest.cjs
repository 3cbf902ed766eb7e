// Makes the photograph of the guest scenario. It is stored uncompressed, so that little time goes into each byte.
const sharp = require('node:module').createRequire(`${process.cwd()}/`)('sharp');

const noise = { type: 'gaussian', mean: 128, sigma: 30 };

exports.image = () =>
  sharp({ create: { width: 1400, height: 1000, channels: 3, background: 'grey', noise } })
    .tiff({ compression: 'none' })
    .toBuffer();
