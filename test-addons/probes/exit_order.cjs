'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/exit_order.node`);
globalThis.kept = addon.arm();
process.on('exit', () => console.log('exit event'));
process.exitCode = 3;
setTimeout(() => console.log('last timer'), 5);
console.log('end of script');
