'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/async_work.node`);
(async () => {
  console.log(await new Promise((done) => console.log(addon.chain(done))));
  console.log(await new Promise((done) => addon.pair(done)));
  console.log(await new Promise((done) => console.log(addon.cancelAll(done))));
  console.log(addon.optional());
})();
