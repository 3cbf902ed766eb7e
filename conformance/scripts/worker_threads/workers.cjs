// A worker's data, environment, streams, errors and exit code.
const { once } = require('node:events');
const { text } = require('node:stream/consumers');
const threads = require('node:worker_threads');

const { SHARE_ENV, Worker, isMainThread, parentPort, workerData } = threads;

const roles = {
  describe({ bytes, port, cells }) {
    process.env.GW_FROM_WORKER = 'private';
    const refused = [() => process.chdir('/'), () => process.umask(0), () => process.abort()].map((action) => {
      try {
        return action();
      } catch (error) {
        return error.code;
      }
    });
    parentPort.postMessage([
      threads.threadId,
      process.argv.slice(2),
      process.env.GW_GIVEN,
      threads.getEnvironmentData('key'),
      bytes,
      refused,
    ]);
    port.postMessage(process.cwd());
    new BroadcastChannel('all').unref().postMessage('broadcast from the worker');
    parentPort.once('message', (value) => {
      parentPort.postMessage([value, Atomics.wait(cells, 0, 0) !== 'timed-out', cells[0]]);
      Atomics.store(cells, 1, 9);
      Atomics.notify(cells, 1);
      process.exitCode = 4;
    });
  },
  async echo() {
    process.env.GW_FROM_WORKER = 'shared';
    console.error('to stderr');
    const input = await text(process.stdin);
    for (let i = 0; i < 2000; i++) process.stdout.write(input);
    parentPort.postMessage('last message');
    process.on('exit', (code) => console.log('exit', code));
    try {
      process.exit(6);
    } finally {
      console.log('not reached');
    }
  },
};

const start = (role, data, options) => new Worker(__filename, { workerData: { role, ...data }, ...options });

/** Unlike events.once, this does not give up at an error. */
const exitOf = (worker) => new Promise((resolve) => worker.on('exit', resolve));

async function main() {
  for (const args of [['relative.js'], [5], [__filename, { env: 1 }], [__filename, { workerData: Symbol('s') }]]) {
    try {
      new Worker(...args);
    } catch (error) {
      console.log(error.name, error.code);
    }
  }

  threads.setEnvironmentData('key', { inherited: true });
  const { port1, port2 } = new MessageChannel();
  const broadcasts = new BroadcastChannel('all');
  const broadcast = once(broadcasts, 'message');
  const data = { bytes: new Uint8Array([1, 2]), port: port2, cells: new Int32Array(new SharedArrayBuffer(8)) };
  const first = start('describe', data, {
    argv: [1, 'two'],
    env: { GW_GIVEN: 3 },
    transferList: [data.bytes.buffer, port2],
  });
  const firstExit = exitOf(first);
  const [[id, ...description]] = await once(first, 'message');
  console.log(
    id === first.threadId,
    description,
    data.bytes.length,
    (await once(port1, 'message'))[0] === process.cwd(),
  );
  console.log((await broadcast)[0].data, broadcasts.close());
  const reply = once(first, 'message');
  const woken = Atomics.waitAsync(data.cells, 1, 0).value;
  first.postMessage('ping');
  Atomics.store(data.cells, 0, 7);
  Atomics.notify(data.cells, 0);
  console.log(
    await reply,
    await woken,
    await firstExit,
    first.threadId,
    await first.terminate(),
    process.env.GW_FROM_WORKER,
  );

  const echo = start('echo', {}, { env: SHARE_ENV, stdin: true, stdout: true, stderr: true });
  echo.on('message', console.log);
  echo.stdin.end('é');
  const [output, errors, code] = await Promise.all([text(echo.stdout), text(echo.stderr), exitOf(echo)]);
  console.log(output.length, output.slice(-9), errors, code, process.env.GW_FROM_WORKER);

  const source = `
    class Custom extends TypeError { name = 'Custom'; code = 'E_CUSTOM'; method = () => {}; }
    console.log('printed by the worker', require('node:worker_threads').isMainThread);
    Promise.reject(new Custom('failed', { cause: new RangeError('cause') }));`;
  const failing = new Worker(source, { eval: true });
  let error;
  failing.on('error', (thrown) => (error = thrown));
  console.log(
    await exitOf(failing),
    error instanceof TypeError,
    error.name,
    error.code,
    error.message,
    error.cause.message,
  );

  const module = new Worker(
    new URL('data:text/javascript,import { parentPort } from "node:worker_threads"; parentPort.postMessage(await 5)'),
  );
  console.log(await once(module, 'message'));
}

if (isMainThread) main();
else roles[workerData.role](workerData);
