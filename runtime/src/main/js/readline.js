const { defineLazy } = require('./internal/lazy.js');
const { clearLine, clearScreenDown, cursorTo, moveCursor } = require('./internal/readline/cursor.js');
const { BaseInterface, ask } = require('./internal/readline/interface.js');

/** @typedef {import('./internal/readline/interface.js').Reader} Reader */

/** @type {(this: Reader | void, ...args: unknown[]) => Reader} */
function Interface(...args) {
  if (!(this instanceof Interface)) return Reflect.construct(Interface, args);
  Reflect.apply(BaseInterface, this, args);
  return this;
}
Object.setPrototypeOf(Interface, BaseInterface);
Object.setPrototypeOf(Interface.prototype, BaseInterface.prototype);

/** @type {(this: Reader, query: string, options: any, callback?: (line: string) => void) => void} */
function question(query, options, callback) {
  const onAnswer = typeof options === 'function' ? options : callback;
  if (typeof onAnswer === 'function') ask(this, query, options?.signal, onAnswer, () => {});
}

/** @type {(this: Reader, query: string, options?: { signal?: AbortSignal }) => Promise<string>} */
const promised = function question(query, options) {
  return new Promise((resolve, reject) => ask(this, query, options?.signal, resolve, reject));
};
Interface.prototype.question = Object.assign(question, { [Symbol.for('nodejs.util.promisify.custom')]: promised });

module.exports = {
  Interface,
  clearLine,
  clearScreenDown,
  createInterface: (/** @type {unknown[]} */ ...args) => Reflect.construct(Interface, args),
  cursorTo,
  /** @type {(stream: NodeJS.EventEmitter, reader?: object) => void} */
  emitKeypressEvents: (stream, reader) => require('./internal/readline/keys.js').emitKeypressEvents(stream, reader),
  moveCursor,
};
defineLazy(module.exports, 'promises', () => require('./readline/promises.js'));
