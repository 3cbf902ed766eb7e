'use strict';
const file = `${process.env.TEST_ADDONS}/probes/module_init.node`;
const addon = require(file);
const reload = () => {
  delete require.cache[require.resolve(file)];
  return require(file);
};
console.log(`returning NULL keeps exports: load ${addon.load}`);
console.log(`a second require is cached: ${require(file) === addon}`);
console.log(addon.host());
const second = reload();
console.log(`returning a function replaces exports: ${typeof second} ${second.name}, load ${second.load}`);
for (const load of [reload, () => require(file)]) {
  try {
    load();
    console.log('loaded');
  } catch (e) {
    console.log(`thrown by init: ${e.name} ${e.code} ${e.message}`);
  }
}
const fifth = require(file);
console.log(`a failed load is not cached: load ${fifth.load}, instance data started empty: ${fifth.startedEmpty}`);
console.log(`each load keeps its own instance data: ${addon.instance()} ${second()} ${fifth.instance()}`);
console.log(`returning a primitive: ${reload()}`);
