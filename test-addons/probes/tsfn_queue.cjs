'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/tsfn_queue.node`);
(async () => {
  console.log(addon.invalid(() => {}));
  console.log(
    await new Promise((done) => {
      console.log(addon.bounded((n) => console.log(`delivered ${n}`), done));
      console.log('nothing is delivered before the caller returns');
    }),
  );
  console.log(await new Promise((done) => addon.withoutFunction(null, done)));
  console.log(
    await new Promise((done) =>
      addon.withoutCallJs(function () {
        console.log(`default call: ${arguments.length} arguments, this is ${this}`);
      }, done),
    ),
  );
  let received = 0;
  console.log(
    await new Promise((done) =>
      addon.crowd(() => {
        received++;
      }, done),
    ),
  );
  console.log(`received before the finalizer: ${received}`);
})();
