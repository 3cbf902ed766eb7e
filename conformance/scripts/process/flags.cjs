// The options that NODE_OPTIONS accepts, as a program and a worker see them.
const { Worker } = require('node:worker_threads');

const flags = process.allowedNodeEnvironmentFlags;
const ASKED = `-r r --r --require=x --no-require --warnings no_warnings --no-trace-warnings --expose-gc --no-expose-gc --inspect-brk
  --debug-port --max-old-space-size=64 enable-source-maps --require-module --test-only --eval -p --test --stack-size --unknown`;
for (const flag of ASKED.split(/\s+/)) console.log(flag, flags.has(flag));
console.log([...flags].every((flag) => flags.has(flag)));

const execArgv = ['--dns-result-order', 'ipv4first', '--no-deprecation', '--deprecation', '--throw-deprecation'];
const report = `require('node:worker_threads').parentPort.postMessage(
  [require('node:dns').getDefaultResultOrder(), process.noDeprecation, process.throwDeprecation])`;
new Worker(report, { eval: true, execArgv }).on('message', console.log);
