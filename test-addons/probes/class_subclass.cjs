'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/class_subclass.node`);
const { Base, Plain } = addon;
const base = new Base();
console.log(
  `name: ${Base.name}, new.target: ${addon.newTarget()}, wrapped: ${base.wrapped()}, own keys: [${Reflect.ownKeys(base)}]`,
);
console.log(
  `prototype keys: ${Reflect.ownKeys(Base.prototype).map(String).sort()}, constructor: ${Base.prototype.constructor === Base}`,
);
console.log(`static: ${Base.limit} ${base.limit}, on the prototype: ${Base.shared} ${base.shared}`);
class Child extends Base {
  #mark = 'field';
  mark() {
    return this.#mark;
  }
  wrapped() {
    return super.wrapped() + 100;
  }
}
class Grandchild extends Child {}
const young = new Grandchild();
console.log(
  `subclass: new.target ${addon.newTarget()}, prototype ${Object.getPrototypeOf(young) === Grandchild.prototype}, ` +
    `${young.mark()}, ${young.wrapped()}, ${young.size}, static ${Grandchild.limit}`,
);
console.log(`napi_new_instance: ${addon.instantiate(Child) instanceof Child}, new.target ${addon.newTarget()}`);
function Other() {}
const other = Reflect.construct(Base, [], Other);
console.log(
  `foreign new.target: ${addon.newTarget()}, ${other instanceof Other}, ${other instanceof Base}, ${Base.prototype.wrapped.call(other)}`,
);
console.log(`bound: ${new (Base.bind(null))() instanceof Base}, new.target ${addon.newTarget()}`);
console.log(`without new: ${Base()}, new.target ${addon.newTarget()}`);
const substitute = {};
console.log(`returning an object replaces the instance: ${new Base(substitute) === substitute}`);
console.log(`returning a primitive does not: ${new Base(5) instanceof Base}`);
console.log(`a plain native function constructs: ${new Plain() instanceof Plain}, new.target ${addon.newTarget()}`);
class FromPlain extends Plain {}
console.log(`and can be extended: ${new FromPlain() instanceof FromPlain}, new.target ${addon.newTarget()}`);
Base.prototype.later = () => 'added later';
console.log(young.later());
