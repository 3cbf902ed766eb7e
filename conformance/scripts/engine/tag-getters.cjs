// A refusal runs no Symbol.toStringTag getter, and everything that should run one still does.
'use strict';
const vm = require('node:vm');

function examine() {
  'use strict';
  let reads = 0;
  const read = () => `Tag${++reads}`;
  const { toStringTag: key } = Symbol;
  const getter = function () {
    return read();
  };
  const makers = {
    class: () =>
      new (class {
        get [Symbol.toStringTag]() {
          return read();
        }
      })(),
    static: () =>
      class {
        static get [key]() {
          return read();
        }
      },
    literal: () => ({
      get [key]() {
        return read();
      },
    }),
    array: () =>
      new (class extends Array {
        get [key]() {
          return read();
        }
      })(1),
    defined: () => Object.defineProperty({}, Symbol.toStringTag, { get: getter }),
  };
  const refusals = [
    (object) => {
      Object.defineProperty(object, 'level', { get: () => 0 }).level = 1;
    },
    (object) => {
      Object.defineProperty(object, 0, { get: () => 0 })[0] = 1;
    },
    (object) => {
      Object.defineProperty(object, 0, { value: 0, writable: false })[0] = 1;
    },
    (object) => {
      Object.preventExtensions(object).extra = 1;
    },
    (object) => {
      Object.freeze(object)[7] = 1;
    },
    (object) => Object.assign(Object.seal(object), { extra: 1 }),
    (object) => Object.defineProperty(Object.freeze(object), 'extra', {}),
    (object) => Object.setPrototypeOf(Object.freeze(object), {}),
    (object) => Object.setPrototypeOf(object, Object.create(object)),
    (object) => delete Object.defineProperty(object, 'fixed', {}).fixed,
  ];
  const lines = Object.entries(makers).map(([name, make]) => {
    reads = 0;
    const errors = new Set(
      refusals.map((refuse) => {
        try {
          return refuse(make());
        } catch (error) {
          return error.name;
        }
      }),
    );
    const readsByRefusals = reads;
    const object = Object.assign(make(), { join: null });
    const wanted = [
      object[key],
      Reflect.get(object, key),
      Object.prototype.toString.call(object),
      Array.prototype.toString.call(object),
    ];
    return `${name}: ${[...errors]}, ${readsByRefusals} reads; ${wanted}`;
  });
  return `${lines.join('\n')}\nsame getter: ${Object.getOwnPropertyDescriptor(makers.defined(), key).get === getter}`;
}

console.log(examine());
console.log('context', vm.runInNewContext(`(${examine})()`) === examine());

class Meter {
  #unit = 'volt';
  get level() {
    return 5;
  }
  get [Symbol.toStringTag]() {
    if (!(#unit in this)) throw new RangeError('not a meter');
    return this.#unit;
  }
}
const meter = new Meter();
console.log('read often:', new Set(Array.from({ length: 1000 }, () => String(meter))));
for (const fail of [() => (meter.level = 1), () => String(Meter.prototype)]) {
  try {
    fail();
  } catch (error) {
    console.log(error.name);
  }
}
