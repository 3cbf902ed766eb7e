'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/native_stack.node`);
const countdown = (n) => (n ? addon.bounce(countdown, n - 1) + 1 : 0);
console.log(`nested native and JavaScript calls: ${countdown(200)}`);
const endless = () => addon.bounce(endless, 0) + 1;
for (let i = 0; i < 2; i++) {
  try {
    endless();
    console.log('returned');
  } catch (e) {
    console.log(`endless recursion through native frames: ${e.name}`);
  }
}
console.log(`still usable afterwards: ${countdown(10)}`);
console.log(`KiB of stack used in a callback: ${addon.inCallback(1536)}`);
addon.inWork(1536, (kib) => console.log(`KiB of stack used in async work: ${kib}`));
