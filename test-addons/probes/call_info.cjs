'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/call_info.node`);
const { receiver } = addon;
console.log(
  `no receiver becomes the global object: ${receiver() === globalThis}, null too: ${receiver.call(null) === globalThis}`,
);
console.log(`method call: ${addon.receiver() === addon}`);
for (const v of [7, 's', true, 7n, Symbol.iterator]) {
  const seen = receiver.call(v);
  console.log(`${typeof v} receiver: ${typeof seen}, holds the value: ${seen.valueOf() === v}`);
}
console.log(addon.threeSlots());
console.log(addon.threeSlots(1, null));
console.log(addon.threeSlots(1, 2, 3, 4, 5));
console.log(
  `count only: ${addon.countOnly()}, ${addon.countOnly(undefined, undefined)}, ${addon.countOnly(...new Array(3000))}`,
);
console.log(`after nesting: ${addon.afterNesting(() => addon.afterNesting(() => {}, 'inner'), 'outer')}`);
const one = addon.withData(1),
  two = addon.withData(2);
console.log(
  `data per function: ${one()} ${two()}, unnamed: '${one.name}', named: '${receiver.name}', length: ${receiver.length}`,
);
console.log(`a real function: ${typeof one}, ${one instanceof Function}, ${one.bind(null)()}`);
one.extra = 'kept';
console.log(`takes properties: ${one.extra}`);
console.log(`NULL result: ${addon.returnNull()}`);
function strict() {
  return this === null ? 'null' : typeof this;
}
console.log(`receivers reach strict code unchanged: ${[undefined, null, 7, 's'].map((v) => addon.callOn(strict, v))}`);
console.log(`no result pointer: ${addon.callIgnoringResult(() => 1)}; not callable: ${addon.callIgnoringResult({})}`);
