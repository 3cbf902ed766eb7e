// `gangway --test`: finds test files and runs each in a process of its own.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { createInterface } = require('../../readline.js');
const { optionValue } = require('../options.js');
const { describeFailure } = require('./failure.js');
const { Report } = require('./report.js');
const { EVENT_MARK_VARIABLE } = require('./settings.js');

/** @typedef {import('./report.js').TestEvent} TestEvent */

const DEFAULT_PATTERNS = ['**/test', '**/test-*', '**/*[._-]test', '**/test/**/*'].map(
  (stem) => `${stem}.{js,cjs,mjs}`,
);
const RUNNER_FLAGS = ['--test', '--watch'];
const RUNNER_OPTIONS = ['--test-reporter', '--test-reporter-destination', '--test-concurrency'];

/** @param {string[]} patterns */
function findFiles(patterns) {
  /** @type {(entry: string) => boolean} */
  const exclude = (entry) => path.basename(entry) === 'node_modules';
  const found = patterns.flatMap((pattern) => (fs.existsSync(pattern) ? [pattern] : fs.globSync(pattern, { exclude })));
  return [...new Set(found.map((file) => path.normalize(file)))].sort();
}

function childOptions() {
  /** @type {string[]} */
  const execArgv = process.execArgv;
  return execArgv.filter(
    (arg, i) =>
      ![...RUNNER_FLAGS, ...RUNNER_OPTIONS].includes(arg.split('=')[0]) && !RUNNER_OPTIONS.includes(execArgv[i - 1]),
  );
}

/** @type {(file: string, emit: (event: TestEvent) => void) => Promise<void>} */
async function runFile(file, emit) {
  const mark = `\x1e${Math.random().toString(36).slice(2)}`;
  const startedAt = process.uptime();
  const env = { ...process.env, [EVENT_MARK_VARIABLE]: mark };
  const child = spawn(process.execPath, [...childOptions(), path.resolve(file)], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let hasResults = false;
  let hasFailures = false;
  /** @param {string} line */
  function receive(line) {
    const [message, json] = line.split(mark);
    if (message !== '' || json === undefined) emit({ kind: 'output', nesting: 0, message });
    // A process that is killed may leave half an event.
    if (!json?.endsWith('}')) return;
    /** @type {TestEvent} */
    const event = JSON.parse(json);
    hasResults ||= event.kind === 'result';
    hasFailures ||= event.failure !== undefined && !event.todo;
    emit(event);
  }
  for (const input of [child.stdout, child.stderr]) createInterface({ input, crlfDelay: Infinity }).on('line', receive);
  const [exitCode, signal] = await require('../../events.js').once(child, 'close');

  // The file stands as a test of its own when nothing else tells how it went.
  if (exitCode === 0 ? hasResults : hasFailures && signal === null) return;
  const failure = exitCode === 0 ? undefined : describeFailure('testCodeFailure', 'test failed');
  if (failure) Object.assign(failure.fields, { exitCode: exitCode ?? '~', signal: signal ?? '~' });
  const duration = Number(((process.uptime() - startedAt) * 1000).toFixed(6));
  emit({ kind: 'start', nesting: 0, name: file });
  emit({
    kind: 'result',
    nesting: 0,
    name: file,
    type: 'test',
    failure,
    duration,
    location: { file: path.resolve(file), line: 1, column: 1 },
  });
}

/** @type {(paths: string[]) => Promise<void>} files or glob patterns; sets process.exitCode */
exports.runTestFiles = async (paths) => {
  const files = findFiles(paths.length > 0 ? [...paths] : DEFAULT_PATTERNS);
  if (files.length === 0 && paths.length > 0 && !paths.some((pattern) => /[*?[{]/.test(pattern))) {
    process.stderr.write(`Could not find '${paths.join(', ')}'\n`);
    process.exitCode = 1;
    return;
  }
  const report = new Report();
  const runs = files.map((file) => ({ file, events: /** @type {TestEvent[]} */ ([]), isDone: false }));
  const waiting = [...runs];
  // Files run side by side, but are reported one after another.
  function flush() {
    for (; runs.length > 0; runs.shift()) {
      for (const event of runs[0].events.splice(0)) report.add(event);
      if (!runs[0].isDone) return;
    }
  }
  async function work() {
    while (waiting.length > 0) {
      const run = waiting.shift();
      await runFile(run.file, (event) => {
        run.events.push(event);
        flush();
      });
      run.isDone = true;
      flush();
    }
  }
  const concurrency = Number(optionValue('--test-concurrency')) || os.availableParallelism() - 1;
  await Promise.all(Array.from({ length: Math.max(1, concurrency) }, work));
  if (!report.finish()) process.exitCode = 1;
};
