const { fork } = require('node:child_process');
const { once } = require('node:events');

const show = (label, ...values) => console.log(label, JSON.stringify(values));

function child() {
  process.on('message', (message) => process.send(message));
  process.on('disconnect', () => {
    show('child disconnected', process.connected);
    process.exitCode = 5;
  });
  process.send({
    arguments: process.argv.slice(2),
    connected: process.connected,
    variable: process.env.NODE_CHANNEL_FD ?? null,
  });
}

async function parent() {
  const worker = fork(__filename, ['echo', 'a b'], { silent: true });
  const output = worker.stdout.toArray();
  show('hello', await once(worker, 'message'));

  const messages = [1, 'two\nlines', null, { date: new Date(0), skipped: undefined }, 'é'.repeat(400_000), [true]];
  const echoes = [];
  const allBack = new Promise((resolve) =>
    worker.on('message', (message) => echoes.push(message) === messages.length && resolve()),
  );
  for (const message of messages) worker.send(message);
  await allBack;
  show('echoes', JSON.stringify(echoes) === JSON.stringify(messages));
  for (const bad of [undefined, Symbol('s')]) {
    try {
      worker.send(bad);
    } catch (error) {
      show('thrown', error.code);
    }
  }

  worker.disconnect();
  show('closed', worker.connected, (await new Promise((resolve) => worker.send(1, resolve))).code);
  show('exit', await once(worker, 'exit'), Buffer.concat(await output).toString());

  const brief = fork(__filename, ['brief']);
  show('a child that does not listen ends', await Promise.all([once(brief, 'message'), once(brief, 'close')]));
}

if (process.argv[2] === 'echo') child();
else if (process.argv[2] === 'brief') process.send('only message');
else parent();
