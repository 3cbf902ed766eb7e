// Where a console's text goes.
const stdio = require('../stdio/output.js');

const ignore = () => {};

/** @type {(stream: unknown) => boolean} */
const shouldColorize = (stream) => require('../util/colors.js').shouldColorize(stream);

class StreamOutput {
  /**
   * @param {any} stream
   * @param {boolean} ignoresErrors
   */
  constructor(stream, ignoresErrors) {
    this.chosen = stream;
    this.ignoresErrors = ignoresErrors;
  }

  get stream() {
    return this.chosen;
  }

  wantsColor() {
    return shouldColorize(this.stream);
  }

  /** @param {unknown} error a failed write is about to emit it */
  #afterWrite = (error) => {
    if (error && !this.stream._writableState?.errorEmitted && this.stream.listenerCount('error') === 0)
      this.stream.once('error', ignore);
  };

  /** @param {string} text */
  write(text) {
    const { stream } = this;
    if (!this.ignoresErrors) {
      stream.write(text);
      return;
    }
    try {
      stream.once?.('error', ignore);
      stream.write(text, this.#afterWrite);
    } catch (error) {
      if (error instanceof RangeError && error.message === 'Maximum call stack size exceeded') throw error;
    } finally {
      stream.removeListener?.('error', ignore);
    }
  }
}

/** Writes straight to the descriptor for as long as nobody can have seen or replaced the process's stream. */
class StandardOutput extends StreamOutput {
  #fd;
  /** @type {'stdout' | 'stderr'} */
  #name;
  #originalGetter;
  /** @type {boolean | undefined} */
  #isTerminal;

  /** @param {1 | 2} fd */
  constructor(fd) {
    super(undefined, true);
    this.#fd = fd;
    this.#name = fd === 1 ? 'stdout' : 'stderr';
    this.#originalGetter = this.#getter();
  }

  #getter() {
    return Object.getOwnPropertyDescriptor(process, this.#name)?.get;
  }

  get stream() {
    return (this.chosen ??= process[this.#name]);
  }

  #isDirect() {
    return this.chosen === undefined && !stdio.isStreamCreated(this.#fd) && this.#getter() === this.#originalGetter;
  }

  wantsColor() {
    if (!this.#isDirect() || (this.#isTerminal ??= stdio.isTerminal(this.#fd))) return super.wantsColor();
    return process.env.FORCE_COLOR !== undefined && shouldColorize(undefined);
  }

  /** @param {string} text */
  write(text) {
    if (this.#isDirect()) stdio.writeDirect(this.#fd, text);
    else super.write(text);
  }
}

module.exports = { StandardOutput, StreamOutput };
