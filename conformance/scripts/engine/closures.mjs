// Flags: --expose-gc
// A closure keeps only what it uses, and still reaches everything that it does use.
import { setTimeout as sleep } from 'node:timers/promises';
import vm from 'node:vm';

const outer = { uses: 0 };
const makers = {
  local(watch) {
    const owner = watch({});
    return owner && (() => outer.uses++);
  },
  argument: (watch) => ((owner) => owner && (() => outer.uses++))(watch({})),
  receiver: (watch) =>
    function () {
      return (
        this &&
        function () {
          return outer.uses++;
        }
      );
    }.call(watch({})),
  block(watch) {
    for (const owner of [watch({})]) if (owner) return () => outer.uses++;
  },
  besideCaptured(watch) {
    const owner = watch({});
    const step = 1;
    return owner && (() => (outer.uses += step));
  },
  method(watch) {
    const owner = watch({});
    return (
      owner &&
      {
        use() {
          return outer.uses++;
        },
      }.use
    );
  },
  twoDeep(watch) {
    const owner = watch({});
    return (
      owner &&
      (
        () => () =>
          outer.uses++
      )()
    );
  },
  generator: (watch) =>
    (function* (owner) {
      yield owner && (() => outer.uses++);
    })(watch({})).next().value,
  async awaited(watch) {
    const owner = watch({});
    await null;
    return owner && (() => outer.uses++);
  },
  context: vm.runInNewContext(
    '(outer) => (watch) => { const owner = watch({}); return owner && (() => outer.uses++); }',
  )(outer),
};

const COUNT = 20;
const watched = new Map(Object.keys(makers).map((name) => [name, []]));
const closures = [];
for (const [name, make] of Object.entries(makers)) {
  const watch = (owner) => (watched.get(name).push(new WeakRef(owner)), owner);
  for (let i = 0; i < COUNT; i++) closures.push(await make(watch));
}
await sleep(1);
globalThis.gc();
// A call site may remember the last value or two.
for (const [name, references] of watched)
  console.log(name, 'freed:', references.filter((reference) => reference.deref()).length <= 2);
for (const closure of closures) closure();
console.log(outer);

class Base {
  constructor(given) {
    this.given = given;
  }
  name() {
    return 'base';
  }
  static kind() {
    return 'static';
  }
}
class Derived extends Base {
  field = () => [this.given, super.name(), new.target, outer.uses];
  #secret = 'secret';
  static made = () => [super.kind(), this.name];
  static {
    this.late = () => [super.kind(), outer.uses];
  }
  // eslint-disable-next-line constructor-super
  constructor(start = () => super(new.target.name)) {
    (() => start())();
  }
  name(early = () => super.name()) {
    return () => () => [early(), super.name(), this.#secret];
  }
  async *later() {
    await null;
    yield () => [super.name(), arguments.length];
  }
}
const derived = new Derived();
console.log(
  derived.field(),
  Derived.made(),
  Derived.late(),
  derived.name()()(),
  (await derived.later(1, 2).next()).value(),
);

const sloppy = {
  mapped: 'function f(a) { arguments[0] = 2; return () => a; } return f(1)()',
  arguments: 'function f() { return () => () => arguments[0]; } return f(3)()()',
  ownName: 'return (function self() { return () => () => self.name; })()()()',
  newTarget: 'function F() { return () => () => new.target.name; } return new F()()()',
  defaults: 'function f(a, b = () => a) { var a = 5; return () => [a, b()]; } return f(4)()',
  evaluated: 'function f(a) { return eval("() => () => a"); } return f(6)()()',
  evaluatedLater: 'function f(a) { return () => () => eval("a + this.b"); } return f.call({ b: 1 }, 6)()()',
  declaredByEval: 'function f() { eval("var v = 8"); return function () { return () => v; }; } return f()()()',
  with: 'function f() { with ({ w: 9 }) return function () { return () => w; }; } return f()()()',
  caught: 'function f() { try { throw 10; } catch (e) { return function () { return () => e; }; } } return f()()()',
  hoisted: 'var h = 11; function f() { { function g() { return h; } } return g; } return f()()',
};
for (const [name, body] of Object.entries(sloppy)) console.log(name, new Function(body)());
console.log((() => () => [typeof import.meta.url, typeof sleep, this])()());
