// The bundled libuv behaves as Node's does, where older releases did not.
const { spawnSync } = require('node:child_process');
const { load } = require('../fixtures/support.cjs');

const addon = load('libuv');

if (process.argv[2]) {
  console.log("MiB of stack on the pool's threads, under a limit of 4:", addon.poolStackMiB());
} else {
  console.log('runs of a zero-delay timer before the poll:', addon.zeroDelay());
  console.log('UV_RUN_ONCE:', addon.oneTurn(1));
  console.log('UV_RUN_NOWAIT:', addon.oneTurn(2));
  console.log('uv_async_send once the loop is gone:', addon.signalAfterClose());
  const limited = ['-c', 'ulimit -s 4096 && exec "$@"', 'sh', process.execPath, __filename, 'stack'];
  console.log(spawnSync('sh', limited, { encoding: 'utf8' }).stdout.trim());
}
