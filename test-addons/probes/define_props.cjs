'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/define_props.node`);
const kinds = ['value', 'method', 'getter', 'setter', 'both'];
const shape = (o, key) => {
  const d = Object.getOwnPropertyDescriptor(o, key);
  if (!d) return 'absent';
  const body = 'value' in d ? `${typeof d.value} writable=${d.writable}` : `get=${typeof d.get} set=${typeof d.set}`;
  return `${body} enumerable=${d.enumerable} configurable=${d.configurable}`;
};
kinds.forEach((name, kind) => {
  for (const attributes of [0, 1, 6]) {
    const o = {};
    console.log(`${name} ${attributes}: ${addon.define(o, 'k', kind, attributes)}, ${shape(o, 'k')}`);
  }
});
const o = {},
  symbol = Symbol('s');
console.log(`symbol key: ${addon.define(o, symbol, 4, 0)}; number key: ${addon.define(o, 5, 0, 0)}`);
o[symbol] = 7;
console.log(`accessor with data: ${o[symbol]}`);
console.log(`static flag ignored: ${addon.define(o, 'st', 0, 1024 | 2)}, ${shape(o, 'st')}`);
console.log(`redefining a fixed property: ${addon.define(o, 'st', 2, 0)}, ${shape(o, 'st')}`);
for (const kind of [0, 1, 2]) {
  const frozen = Object.freeze({});
  console.log(`${kinds[kind]} on a frozen object: ${addon.define(frozen, 'k', kind, 7)}, ${shape(frozen, 'k')}`);
}
let setterRan = false;
const heir = Object.create({
  set k(v) {
    setterRan = true;
  },
});
console.log(`inherited setter: ${addon.define(heir, 'k', 0, 7)}, ran ${setterRan}, ${shape(heir, 'k')}`);
const trapped = [];
const proxy = new Proxy(
  {},
  {
    defineProperty(t, k, d) {
      trapped.push(k);
      return Reflect.defineProperty(t, k, d);
    },
  },
);
console.log(`proxy: ${addon.define(proxy, 'v', 0, 7)} ${addon.define(proxy, 'g', 2, 7)}, trapped ${trapped}`);
const scratch = {};
console.log(`descriptor is copied: ${addon.defineFromScratch(scratch)}, ${scratch['caf\u00e9']()}`);
console.log(`empty list: ${addon.defineNothing({})}`);
