const vm = require('node:vm');

function show(label, action) {
  try {
    console.log(`${label}: ${JSON.stringify(action())}`);
  } catch (error) {
    console.log(`${label}: ${error.name} ${error.code ?? '-'} ${error.code ? error.message : ''}`);
  }
}

const sandbox = {
  given: 1,
  get computed() {
    return this.given + 1;
  },
};
Object.defineProperty(sandbox, 'fixed', { value: 'fixed', enumerable: true });
const context = vm.createContext(sandbox);
const run = (code) => vm.runInContext(code, context);

show('identity', () => [
  context === sandbox,
  vm.isContext(sandbox),
  vm.isContext({}),
  vm.createContext(sandbox) === sandbox,
]);
show('read', () => run('[given, computed, fixed, this.given, globalThis === this]'));
show('write', () => [
  run('given++; made = 2; var declared = 3, unset; let lexical = 4; function named() { return 5; }'),
  Object.keys(sandbox).sort(),
]);
show('persist', () => [run('[made, declared, unset, lexical, named()]'), sandbox.named()]);
show('change outside', () => {
  sandbox.declared = 6;
  sandbox.later = 7;
  return run('[declared, later]');
});
show('declare again', () =>
  run('var declared; var given = 8; function named() { return 9; } [declared, given, named()]'),
);
show('redeclare', () => run('let lexical'));
show('delete', () => [run('delete made'), 'made' in sandbox, run('typeof made')]);
show('undeclared', () => run('absent'));
show('strict undeclared', () => run('"use strict"; absent = 1'));
show('read-only', () => run('fixed = 1; fixed'));
show('strict read-only', () => run('"use strict"; fixed = 1'));
show('define', () => [run('Object.defineProperty(this, "getter", { get: () => 10 }); getter'), sandbox.getter]);
show('describe', () =>
  run('[Object.getOwnPropertyDescriptor(this, "later"), Object.getOwnPropertyDescriptor(this, "fixed")]'),
);
show('keys', () => run('Object.keys(this).sort()'));
show('own built-ins', () => [
  run('[]') instanceof Array,
  Array.isArray(run('[]')),
  run('Object') === Object,
  run('[] instanceof Array'),
  'Array' in sandbox,
]);
show('no Node globals', () => run('[typeof process, typeof require, typeof setTimeout, typeof console.log]'));
show('isolation', () => [run('Array.prototype.extra = 1; leak = 1'), [].extra, typeof leak]);
show('own errors', () => run('try { null.a } catch (error) { error instanceof TypeError }'));
show('eval', () =>
  run('[eval("given"), (0, eval)("given"), Function("return given")(), (function () { return this; })() === this]'),
);
show('self reference', () => {
  sandbox.window = sandbox;
  return run('window === this');
});
show('inherited', () => vm.runInNewContext('base', Object.create({ base: 'inherited' })));
show('plain global', () => {
  const global = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  vm.runInContext('var a = 1', global);
  return [global.a, typeof global.Array];
});

const counter = new vm.Script('var count = (typeof count === "number" ? count : 0) + 1; [count, [] instanceof Array]');
const [first, second] = [vm.createContext({ count: 10 }), vm.createContext()];
show('one script, many contexts', () => [first, second, first, second].map((each) => counter.runInContext(each)));
show('not a context', () => counter.runInContext({}));
show('not an object', () => vm.isContext('text'));
run('(async () => { await 0; return given; })()').then((value) => show('promise', () => value));
