// Runs one workload on Node and on Gangway in turn, and prints a Markdown table of the ratios.
// usage: node compare.mjs boundary|packages|startup [--no-jit]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const STARTS = 15;

/** @param {string} path from the project's root */
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @typedef {{ label: string, command: string, env?: Record<string, string> }} Runtime */
/** @typedef {(runtime: Runtime) => Map<string, number>} Benchmark */

/**
 * @param {Runtime} runtime
 * @param {string} workload
 * @returns {string[]} the lines that it printed
 */
function run({ command, env }, workload) {
  const args = [inProject(`benchmarks/workloads/${workload}.cjs`), inProject('target/cmake/boundary.node')];
  const fullEnv = { ...process.env, NODE_PATH: inProject('conformance/packages/node_modules'), ...env };
  return execFileSync(command, args, { env: fullEnv, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim().split('\n');
}

/** @type {(workload: string) => Benchmark} */
const perOperation = (workload) => (runtime) =>
  new Map(run(runtime, workload).map((line) => [`${line.split(' ')[0]} (ns)`, Number(line.split(' ')[1])]));

/** @type {(sample: () => number) => number} */
const median = (sample) => Array.from({ length: STARTS }, sample).sort((a, b) => a - b)[STARTS >> 1];

/** @type {Benchmark} */
function startup(runtime) {
  const time = median(() => {
    const start = performance.now();
    run(runtime, 'startup');
    return performance.now() - start;
  });
  return new Map([['time (ms)', time], ['peak memory (MiB)', median(() => Number(run(runtime, 'peak-memory').at(-1)) / 1024)]]);
}

/** @type {Record<string, Benchmark>} */
const benchmarks = { boundary: perOperation('boundary'), packages: perOperation('packages'), startup };
const [name, option] = process.argv.slice(2);
const gangway = inProject('bin/gangway');
const withoutJit = { GANGWAY_JAVA_OPTIONS: '-Dtruffle.UseFallbackRuntime=true' };
const subjects = [
  { label: 'Gangway', command: gangway },
  ...(option === '--no-jit' ? [{ label: 'Without the JIT', command: gangway, env: withoutJit }] : []),
];

const reference = benchmarks[name]({ label: 'Node', command: process.execPath });
const results = subjects.map(benchmarks[name]);

/** @type {(result: Map<string, number>) => number} */
const geometricMean = (result) =>
  Math.exp([...reference].reduce((sum, [row, value]) => sum + Math.log(result.get(row) / value), 0) / reference.size);

/** @param {string[]} cells */
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

printRow([name, `Node ${process.versions.node}`, ...subjects.flatMap(({ label }) => [label, 'Ratio'])]);
printRow(['---', '---:', ...subjects.flatMap(() => ['---:', '---:'])]);
for (const [row, value] of reference) {
  printRow([row, value.toFixed(1), ...results.flatMap((result) => [result.get(row).toFixed(1), (result.get(row) / value).toFixed(2)])]);
}
if (name !== 'startup') printRow(['Geometric mean', '', ...results.flatMap((result) => ['', geometricMean(result).toFixed(2)])]);
console.log();
