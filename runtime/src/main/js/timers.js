const { defineLazy } = require('./internal/lazy.js');
const { clearImmediate, setImmediate } = require('./internal/timers/immediates.js');
const { clearInterval, clearTimeout, setInterval, setTimeout } = require('./internal/timers/timeouts.js');

module.exports = { setTimeout, clearTimeout, setImmediate, clearImmediate, setInterval, clearInterval };
defineLazy(module.exports, 'promises', () => require('./timers/promises.js'));
