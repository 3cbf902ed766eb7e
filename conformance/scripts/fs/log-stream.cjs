// Every order of flushing and closing an fs.Utf8Stream. Its calls go to a stand-in for fs, so no order depends on the disk.
const { Utf8Stream } = require('node:fs');

const STEPS = ['write', 'flush', 'flushSync', 'reopen', 'end', 'destroy'];

async function outcome(steps, { sync, minLength, isOpen }) {
  const files = [];
  const notes = [];
  let pending = 0;
  const fs = {
    openSync: () => files.push('') + 2,
    writeSync: (fd, text) => ((files[fd - 3] += text), text.length),
    fsyncSync() {},
    closeSync() {},
  };
  for (const name of ['open', 'write', 'fsync', 'close']) {
    fs[name] = (...args) => {
      pending++;
      setImmediate(() => {
        pending--;
        args.at(-1)(null, fs[`${name}Sync`](...args));
      });
    };
  }
  const idle = async () => {
    do await new Promise(setImmediate);
    while (pending > 0);
  };
  const log = new Utf8Stream({ dest: 'log', sync, minLength, fs });
  log
    .on('error', () => {})
    .on('finish', () => notes.push('finish'))
    .on('close', () => notes.push('close'));
  if (isOpen) await idle();
  log.write('a');
  for (const step of steps) {
    const argument = { write: 'b', flush: (error) => notes.push(error?.code ?? `flushed ${files[0][0]}`) }[step];
    try {
      log[step](argument);
    } catch (error) {
      notes.push(`${step} throws ${error.code}`);
    }
  }
  await idle();
  return `${notes.join(', ')} ${JSON.stringify(files)}`;
}

// Node's stream never closes when it is ended while a reopen waits for a write.
const orders = STEPS.flatMap((first) => STEPS.map((second) => [first, second])).filter(
  (steps) => String(steps) !== 'reopen,end',
);
orders.push(
  ['flush', 'end', 'destroy'],
  ['flush', 'write', 'destroy'],
  ['write', 'flush', 'destroy'],
  ['flush', 'flush', 'end'],
);

(async () => {
  for (const steps of orders) {
    const outcomes = [];
    for (const mode of [{ sync: true }, { isOpen: true }, { isOpen: false }]) {
      for (const minLength of [0, 100]) outcomes.push(await outcome(steps, { ...mode, minLength }));
    }
    console.log(`${steps.join(' ')}: ${outcomes.join(' | ')}`);
  }
})();
