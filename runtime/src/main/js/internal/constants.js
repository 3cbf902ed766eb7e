// The `constants` of node:os and node:fs.
const { dlopen, errno, fs, priority, signals, udp } = require('./platform/constants.js');

Object.freeze(signals);

module.exports = { os: { __proto__: null, ...udp, dlopen, errno, signals, priority }, fs };
