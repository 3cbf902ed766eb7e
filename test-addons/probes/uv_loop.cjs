'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/uv_loop.node`);
// Only the addon's own handles keep the process alive.
console.log(
  addon.start((message) => {
    console.log(message);
    Promise.resolve().then(() => console.log('  its microtask'));
    if (message.startsWith('work')) setTimeout(() => console.log('a JavaScript timer set from there'), 1);
  }),
);
process.on('exit', () => console.log('exit event'));
