'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/last_error.node`);
console.log(addon.sequence());
addon.leaveFailure();
console.log(addon.onEntry());
