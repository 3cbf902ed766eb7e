// What an addon makes belongs to the main realm, whichever vm context loads or calls it.
const vm = require('node:vm');
const { load } = require('../fixtures/support.cjs');

const context = vm.createContext({ dlopen: process.dlopen, path: `${process.env.TEST_ADDONS}/realms.node` });
const inContext = (code) => vm.runInContext(code, context);
const realms = new Map([
  [Object.prototype, 'main'],
  [inContext('Object.prototype'), 'context'],
]);

const realmOf = (value) => (value === null ? 'none' : (realms.get(value) ?? realmOf(Object.getPrototypeOf(value))));

function report(label, values) {
  const names = Object.keys(values);
  console.log(
    `${label}: of ${names.length} kinds, outside the main realm: [${names.filter((name) => realmOf(values[name]) !== 'main')}]`,
  );
}

context.addon = load('realms');
report('called from a context', inContext('addon.makeAll({ key: 1 })'));
report('constructed from a context', inContext('new addon.makeAll({ key: 1 })'));
report(
  'loaded from a context',
  inContext('const module = { exports: {} }; dlopen(module, path); module.exports.makeAll({})'),
);

inContext('function thrownBy(action) { try { action(); } catch (error) { return error; } }');
for (const code of [
  'thrownBy(() => addon.fail())',
  'thrownBy(() => addon.makeAll({}).class.prototype.method.call({}))',
  'addon.receiver.call(undefined)',
  'addon.receiver.call(1)',
  'new addon.receiver()',
  'addon.callBack(() => [])',
  'thrownBy(() => addon.callBack(() => null.key))',
  '(thrownBy(() => addon.fail()), [])',
]) {
  console.log(`${code}: ${realmOf(inContext(code))}`);
}
