// Packages inherit from Node's classes with `Parent.call(this)`, and call them without `new`. Class syntax forbids both.

/**
 * Makes a plain constructor function of a class whose `_initialize` method does the constructor's work, beginning with
 * a call to its parent. Such a class has no fields and no private members.
 * @template {{ new (...args: any[]): any, prototype: any, name: string }} T
 * @param {T} Class
 * @returns {{ new (...args: any[]): InstanceType<T>, (...args: any[]): InstanceType<T>, prototype: InstanceType<T> }}
 */
function callable(Class) {
  const { prototype } = Class;
  const initialize = prototype._initialize;
  delete prototype._initialize;

  /** @type {any} */
  const Constructor = function (/** @type {unknown[]} */ ...args) {
    if (!(this instanceof Constructor)) return new Constructor(...args);
    initialize.apply(this, args);
  };
  Object.defineProperty(Constructor, 'name', { value: Class.name });
  Object.setPrototypeOf(Constructor, Object.getPrototypeOf(Class));
  Constructor.prototype = prototype;
  // Node's methods are enumerable, and mixins copy them with for...in.
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (value && name !== 'constructor') Object.defineProperty(prototype, name, { enumerable: true });
  }
  prototype.constructor = Constructor;
  return Constructor;
}

module.exports = { callable };
