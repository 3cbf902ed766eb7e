// Flags: --expose-gc
'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/handle_scopes.node`);
const collect = () => {
  globalThis.gc();
};
console.log(`through 31 scopes: ${addon.escapeDeep()}`);
console.log(`escaping twice: ${addon.escapeTwice()}`);
console.log(`with an inner scope open: ${addon.escapeFromInnerScope()}`);
console.log(`handles intact after a collection: ${addon.manyHandles(collect)}`);
console.log(
  `outer call: ${addon.lend(() => {
    collect();
    console.log(`inner call: ${addon.borrow()}`);
  })}`,
);
console.log(`closing a scope releases its values: ${addon.closingReleases(collect)}`);
