// Where the errors of a REPL go when process has listeners for them.
const { spawnSync } = require('node:child_process');
const repl = require('node:repl');
const { PassThrough } = require('node:stream');

const input = `process.listenerCount('uncaughtException')
throw 'unheard'
void process.on('uncaughtException', (error) => console.log('heard', error))
throw 'thrown'
_error
void process.nextTick(() => { throw 'from a tick'; })
`;
console.log(spawnSync(process.execPath, ['-i'], { input, encoding: 'utf8' }).stdout.split('\n').slice(2));

// A program's own REPL keeps its errors, and may not take the program's.
const streams = { input: new PassThrough(), output: new PassThrough() };
process.once('uncaughtException', (error) => {
  console.log('the program heard', error, String(streams.output.read()).match(/Uncaught '.*|\[ERR_\w+\]/g));
  streams.input.end();
});
repl.start({ ...streams, prompt: '', ignoreUndefined: true, useGlobal: true });
const timer = setInterval(() => {
  if (!globalThis.isEvaluated) return;
  clearInterval(timer);
  throw 'its own';
}, 1);
streams.input.write(`process.on('uncaughtException', () => {})
void setTimeout(() => { globalThis.isEvaluated = true; throw 'from a timer'; })
`);
