'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/pending_gate.node`);
const ran = [];
const target = {
  get watched() {
    ran.push('getter');
    return undefined;
  },
  toString() {
    ran.push('toString');
    return '';
  },
};
const list = [];
console.log(
  addon.whilePending(target, list, function () {
    ran.push('function');
  }),
);
console.log(`JavaScript that ran: [${ran}], script ran: ${'scriptRan' in globalThis}`);
console.log(`added: ${'added' in target}, frozen: ${Object.isFrozen(target)}, array length: ${list.length}`);
