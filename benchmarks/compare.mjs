// Runs one workload on Node and on Gangway in turn, for several rounds, and prints a Markdown table of the ratios.
// usage: node compare.mjs boundary|packages|startup [--no-jit]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** @param {string} path from the project's root */
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @typedef {{ label: string, command: string, env?: Record<string, string> }} Runtime */
/** @typedef {(runtime: Runtime) => Map<string, number>} Measure */

/**
 * @param {Runtime} runtime
 * @param {string} workload
 * @returns {string[]} the lines that it printed
 */
function run({ command, env }, workload) {
  const args = [inProject(`benchmarks/workloads/${workload}.cjs`), inProject('target/cmake/boundary.node')];
  const fullEnv = { ...process.env, NODE_PATH: inProject('conformance/packages/node_modules'), ...env };
  return execFileSync(command, args, { env: fullEnv, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
    .trim()
    .split('\n');
}

/** @type {(workload: string) => Measure} */
const perOperation = (workload) => (runtime) =>
  new Map(run(runtime, workload).map((line) => [`\`${line.split(' ')[0]}\` (ns)`, Number(line.split(' ')[1])]));

/** @type {Measure} */
function startup(runtime) {
  const start = performance.now();
  run(runtime, 'startup');
  const time = performance.now() - start;
  return new Map([
    ['Time (ms)', time],
    ['Peak memory (MiB)', Number(run(runtime, 'peak-memory').at(-1)) / 1024],
  ]);
}

/** @type {Record<string, { measure: Measure, rounds: number }>} */
const benchmarks = {
  boundary: { measure: perOperation('boundary'), rounds: 5 },
  packages: { measure: perOperation('packages'), rounds: 5 },
  startup: { measure: startup, rounds: 15 },
};
const [name, option] = process.argv.slice(2);
const gangway = inProject('bin/gangway');
const withoutJit = { GANGWAY_JAVA_OPTIONS: '-Dtruffle.UseFallbackRuntime=true' };
const subjects = [
  { label: 'Gangway', command: gangway },
  ...(option === '--no-jit' ? [{ label: 'Without the JIT', command: gangway, env: withoutJit }] : []),
];

// A shared machine changes speed from minute to minute, so each ratio comes from one round.
const { measure, rounds: count } = benchmarks[name];
const rounds = Array.from({ length: count }, () => ({
  node: measure({ label: 'Node', command: process.execPath }),
  results: subjects.map(measure),
}));
const rows = [...rounds[0].node.keys()];

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(values: number[]) => number} */
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** @type {(values: number[]) => string} */
const amount = (values) => Math.round(median(values)).toLocaleString('en-US');

/** @type {(ratio: number) => string} */
const short = (ratio) => ratio.toFixed(ratio < 10 ? 2 : 1);

/** @type {(ratios: number[]) => string} */
const spread = (ratios) => `${short(median(ratios))} (${short(Math.min(...ratios))}–${short(Math.max(...ratios))})`;

/** @type {(round: typeof rounds[0], subject: number, row: string) => number} */
const ratioOf = ({ node, results }, subject, row) => results[subject].get(row) / node.get(row);

/** @param {string[]} cells */
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

printRow([name, `Node ${process.versions.node}`, ...subjects.flatMap(({ label }) => [label, 'Ratio'])]);
printRow(['---', '---:', ...subjects.flatMap(() => ['---:', '---:'])]);
for (const row of rows) {
  const cells = subjects.flatMap((_, i) => [
    amount(rounds.map(({ results }) => results[i].get(row))),
    spread(rounds.map((round) => ratioOf(round, i, row))),
  ]);
  printRow([row, amount(rounds.map(({ node }) => node.get(row))), ...cells]);
}
if (name !== 'startup') {
  const means = subjects.map((_, i) => rounds.map((round) => geometricMean(rows.map((row) => ratioOf(round, i, row)))));
  printRow(['Geometric mean', '', ...means.flatMap((ratios) => ['', spread(ratios)])]);
}
console.log();
