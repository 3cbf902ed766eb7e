const { Duplex } = require('../../stream.js');

/** One end of a pair: what is written to it is read from its peer. */
class DuplexSide extends Duplex {
  /** @type {DuplexSide} */
  #peer;
  /** @type {(() => void) | undefined} finishes the peer's write once this side wants more */
  #onDemand;

  /** @param {import('node:stream').DuplexOptions} [options] */
  static pair(options) {
    const sides = [new DuplexSide(options), new DuplexSide(options)];
    [sides[1].#peer, sides[0].#peer] = sides;
    return sides;
  }

  _read() {
    const finishWrite = this.#onDemand;
    this.#onDemand = undefined;
    finishWrite?.();
  }

  /** @type {(chunk: any, encoding: BufferEncoding, done: () => void) => void} */
  _write(chunk, encoding, done) {
    if (!this.writableObjectMode && chunk.length === 0) {
      process.nextTick(done);
      return;
    }
    this.#peer.push(chunk, encoding);
    this.#peer.#onDemand = done;
  }

  /** @param {() => void} done */
  _final(done) {
    this.#peer.once('end', done).push(null);
  }

  /** @type {(error: Error | null, done: (error: Error | null) => void) => void} */
  _destroy(error, done) {
    const peer = this.#peer;
    process.nextTick(() => {
      if (error) peer.destroy();
      else if (!peer.destroyed) peer.push(null);
    });
    done(error);
  }
}

exports.duplexPair = DuplexSide.pair;
