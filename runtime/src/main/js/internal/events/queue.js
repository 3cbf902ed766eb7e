/**
 * First in, first out, in constant time however long it grows.
 * @template [T=any]
 */
class Queue {
  /** @type {T[]} */
  #incoming = [];
  /** @type {T[]} oldest last */
  #outgoing = [];

  get length() {
    return this.#incoming.length + this.#outgoing.length;
  }

  /** @param {T} item */
  push(item) {
    this.#incoming.push(item);
  }

  shift() {
    if (this.#outgoing.length === 0) this.#outgoing = this.#incoming.splice(0).reverse();
    return this.#outgoing.pop();
  }
}

module.exports = Queue;
