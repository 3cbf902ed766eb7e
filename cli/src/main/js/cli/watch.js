// --watch: runs the program in a child process, and again whenever its files change.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const { constants } = require('node:os');
const path = require('node:path');
const { inspect, styleText } = require('node:util');
const { hasOption, optionValue, optionValues } = require('node:internal/options');

/** An editor's save is often several writes. */
const SETTLE_MS = 200;
const REPORT_FD = 3;
const CLEAR_SCREEN = '\x1bc';
const CODE_FILE = /\.(?:[cm]?js|json|node)$/;

/** Watches files through their folders, because editors and linkers replace a file to change it. */
class FileSet {
  /** @type {Map<string, Set<string>>} the names in each folder */
  #folders = new Map();
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {string} file */
  add(file) {
    const { dir, base } = path.parse(path.resolve(file));
    if (!this.#folders.has(dir)) {
      if (!fs.existsSync(dir)) return;
      /** @type {Set<string>} */
      const names = new Set();
      const watcher = fs.watch(dir, (_, name) => {
        if (name === path.basename(dir) && !fs.existsSync(dir)) {
          // The next run finds the folder again if a build recreates it.
          watcher.close();
          this.#folders.delete(dir);
        }
        if (names.has(name)) this.#onChange();
      });
      this.#folders.set(dir, names);
    }
    this.#folders.get(dir).add(base);
  }
}

class Supervisor {
  /** @type {import('node:child_process').ChildProcess | undefined} */
  #child;
  /** @type {(() => void) | undefined} what to do once the child that was told to stop has exited */
  #afterExit;
  /** @type {NodeJS.Timeout | undefined} */
  #settling;
  #files = new FileSet(() => this.#changed());
  #words = process.argv.slice(1);
  #label = inspect(this.#words.join(' '));
  #variable;
  #killSignal;

  /**
   * @param {string} variable
   * @param {NodeJS.Signals} killSignal
   */
  constructor(variable, killSignal) {
    this.#variable = variable;
    this.#killSignal = killSignal;
  }

  start() {
    this.#watchGivenPaths();
    for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
      process.on(signal, () => this.#quit(signal));
    process.on('exit', () => this.#child?.kill());
    this.#run();
  }

  #watchGivenPaths() {
    for (const given of optionValues('--watch-path')) {
      if (fs.statSync(given).isDirectory()) fs.watch(given, { recursive: true }, () => this.#changed());
      else this.#files.add(given);
    }
    for (const file of [...optionValues('--env-file'), ...optionValues('--env-file-if-exists')]) this.#files.add(file);
    if (hasOption('--test')) {
      // Test files run in processes of their own, and new ones may appear.
      fs.watch(
        '.',
        { recursive: true },
        (_, name) => CODE_FILE.test(name) && !name.split('/').includes('node_modules') && this.#changed(),
      );
    } else if (!hasOption('--watch-path')) {
      this.#files.add(this.#words[0]);
    }
  }

  #run() {
    const child = spawn(process.execPath, [...process.execArgv, '--', ...this.#words], {
      env: { ...process.env, [this.#variable]: `${REPORT_FD}` },
      stdio: ['inherit', 'inherit', 'inherit', 'pipe'],
    });
    this.#child = child;
    let unfinished = '';
    /** @type {import('node:stream').Readable} */ (child.stdio[REPORT_FD]).setEncoding('utf8').on('data', (text) => {
      const files = (unfinished + text).split('\0');
      unfinished = files.pop();
      if (!hasOption('--watch-path')) files.forEach((file) => this.#files.add(file));
    });
    child.once('exit', (code) => this.#exited(code));
  }

  /** @param {number | null} code */
  #exited(code) {
    const next = this.#afterExit;
    this.#child = this.#afterExit = undefined;
    if (next) next();
    else
      say(
        code === 0 ? 'blue' : 'red',
        `${code === 0 ? 'Completed' : 'Failed'} running ${this.#label}. Waiting for file changes before restarting...`,
      );
  }

  /** @type {(signal: NodeJS.Signals, next: () => void) => void} */
  #stop(signal, next) {
    if (!this.#child) return next();
    this.#afterExit = next;
    this.#child.kill(signal);
  }

  #changed() {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      if (this.#afterExit) return;
      if (process.stdout.isTTY && !hasOption('--watch-preserve-output')) process.stdout.write(CLEAR_SCREEN);
      say('green', `Restarting ${this.#label}`);
      this.#stop(this.#killSignal, () => this.#run());
    }, SETTLE_MS);
  }

  /** @param {NodeJS.Signals} signal */
  #quit(signal) {
    const child = this.#child;
    this.#stop(signal, () => process.exit(child?.exitCode ?? 0));
  }
}

/** @type {(color: 'blue' | 'green' | 'red', text: string) => void} */
function say(color, text) {
  process.stdout.write(`${styleText(color, text, { stream: process.stdout })}\n`);
}

/** @type {(message: string) => void} */
function refuse(message) {
  process.stderr.write(`gangway: ${message}\n`);
  process.exit(9);
}

/** @param {string} variable tells the child where to report the files that it loads */
exports.watch = (variable) => {
  const signal = optionValue('--watch-kill-signal')?.toUpperCase() ?? 'SIGTERM';
  if (!Object.hasOwn(constants.signals, signal))
    refuse(`invalid value for --watch-kill-signal: '${signal}' is not a signal such as SIGINT`);
  for (const given of optionValues('--watch-path')) {
    if (!fs.existsSync(given)) refuse(`--watch-path: ${given}: not found`);
  }
  new Supervisor(variable, /** @type {NodeJS.Signals} */ (signal)).start();
};
