// The history file, in Node's format: an entry a line, newest first; the lines of one entry are reversed and joined by CR.
const fs = require('node:fs');

class HistoryFile {
  #path;

  /** @param {string} path created if it is missing */
  constructor(path) {
    fs.closeSync(fs.openSync(path, 'a', 0o600));
    // The program may change directory, and a link must stay a link.
    this.#path = fs.realpathSync(path);
  }

  /** @returns {string[]} newest first */
  read() {
    const entries = fs.readFileSync(this.#path, 'utf8').split(/\r?\n/).filter(Boolean);
    return entries.map((entry) => entry.split('\r').reverse().join('\n'));
  }

  /**
   * Adds to what the file holds now, since other sessions write to it too, and drops nothing.
   * @param {string} entry
   */
  add(entry) {
    const stats = fs.statSync(this.#path, { throwIfNoEntry: false });
    // Such as /dev/null, which a rename would replace.
    if (stats && !stats.isFile()) return;
    const older = stats ? fs.readFileSync(this.#path) : Buffer.alloc(0);
    const line = entry.split('\n').reverse().join('\r');
    const draft = `${this.#path}.${process.pid}.tmp`;
    try {
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(older.length > 0 ? `${line}\n` : line), older]), {
        mode: (stats?.mode ?? 0o600) & 0o777,
        flag: 'wx',
      });
      fs.renameSync(draft, this.#path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }
}

/**
 * Loads a REPL's history, and saves each new entry. Trouble with the file is told once, and the session goes on.
 * @param {import('./server.js').REPLServer} repl
 * @param {string | undefined} path empty for no file
 */
exports.keepHistory = (repl, path) => {
  if (path?.trim() === '') return;
  /** @param {Error} error */
  const warn = (error) =>
    repl.output.write(
      `\nError: Could not use the history file: ${error.message}\nREPL session history will not be persisted.\n`,
    );
  try {
    const file = new HistoryFile(path?.trim() ?? `${require('node:os').homedir()}/.node_repl_history`);
    repl.history = file.read().slice(0, repl.historySize);
    let newest = repl.history[0];
    repl.on('history', function save(/** @type {string[]} */ [entry]) {
      if (entry === newest || entry === undefined) return;
      newest = entry;
      try {
        file.add(entry);
      } catch (error) {
        repl.off('history', save);
        warn(error);
      }
    });
  } catch (error) {
    warn(error);
  }
};
