// Failures that end the process, each in a process of its own.
const { load, runChild } = require('../fixtures/support.cjs');

const failures = {
  'fatal error': () => load('fatal').fatalError(1),
  'fatal error without a location': () => load('fatal').fatalError(0),
  'fatal exception': () => console.log('returned', load('fatal').fatalException(new Error('the reason'))),
  'exception in a completion': () =>
    load('async_work').queue(
      () => {
        throw new Error('the reason');
      },
      1,
      false,
    ),
};

if (process.argv[2]) {
  process.on('exit', (code) => console.log(`exit event ${code}`));
  failures[process.argv[2]]();
} else {
  for (const name of Object.keys(failures)) {
    const { status, signal, stdout, stderr } = runChild(__filename, name);
    const heading = stderr.split('\n').find((line) => line.startsWith('FATAL ERROR') || line.startsWith('Error:'));
    console.log(
      `${name}: status ${status}, signal ${signal}, stdout ${JSON.stringify(stdout)}, stderr has "${heading}"`,
    );
  }
}
