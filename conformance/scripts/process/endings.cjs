// Each way in which a process ends, as its parent sees it.
const { spawnSync } = require('node:child_process');

const endings = {
  exit() {
    process.on('exit', (code) => {
      console.log('exit', code);
      process.exit(code + 1);
    });
    process.on('beforeExit', () => console.log('not reached'));
    try {
      process.exit('4');
    } finally {
      console.log('not reached');
    }
  },
  thrown() {
    process.exitCode = 9;
    process.on('exit', (code) => console.log('exit', code));
    setImmediate(() => console.log('not reached'));
    throw new Error('marker');
  },
  handlerThrows() {
    process.on('exit', () => console.log('not reached'));
    process.on('uncaughtException', () => {
      throw new Error('marker');
    });
    throw new Error('first');
  },
  exitListenerThrows() {
    process.on('exit', () => {
      throw new Error('marker');
    });
  },
  rejected() {
    process.on('uncaughtExceptionMonitor', (error, origin) => console.log(error.code, origin));
    Promise.reject('marker');
  },
  overflows() {
    process.on('uncaughtException', (error) => console.log(error.name));
    process.nextTick(function marker() {
      marker();
    });
    process.emitWarning('marker');
  },
  signalled() {
    process.on('exit', () => console.log('not reached'));
    process.once('SIGINT', (name) => {
      console.log(name);
      process.kill(process.pid, 'SIGTERM');
    });
    process.kill(process.pid, 'SIGINT');
    setInterval(() => {}, 1e6);
  },
};

function run(name, ...flags) {
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...flags, __filename, name], {
    encoding: 'utf8',
  });
  console.log(name, ...flags, status, signal, JSON.stringify(stdout), stderr.includes('marker'));
}

if (process.argv[2]) {
  endings[process.argv[2]]();
} else {
  for (const name of Object.keys(endings)) run(name);
  run('rejected', '--unhandled-rejections=warn');
}
