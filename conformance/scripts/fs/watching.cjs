const fs = require('fs');
const { once } = require('events');
const { makeFiles, print, show } = require('./fixtures/sandbox.cjs');

/** Repeats a change until it is seen, since a watch may take a while to start. */
async function until(seen, change) {
  const timer = setInterval(change, 20);
  try {
    return await seen;
  } finally {
    clearInterval(timer);
  }
}

const reportOf = (watcher, wanted) =>
  new Promise((resolve) => watcher.on('change', (_, name) => name === wanted && resolve(name)));

(async () => {
  makeFiles('flat/old', 'tree/sub/old', 'iterated/old', 'polled');
  const flat = fs.watch('flat', { ignore: '*.log' });
  makeFiles('flat/skipped.log', 'flat/nëw');
  print('created', await once(flat, 'change'));
  flat.close();
  await once(flat, 'close');
  await show('missing', () => {
    try {
      return fs.watch('none');
    } catch ({ message, code, filename }) {
      return [message, code, filename];
    }
  });

  const tree = fs.watch('tree', { recursive: true });
  print('existing folder', await until(reportOf(tree, 'sub/old'), () => makeFiles('tree/sub/old')));
  print('new folder', await until(reportOf(tree, 'a/b/file'), () => makeFiles('tree/a/b/file')));
  tree.close();

  const controller = new AbortController();
  const events = fs.promises.watch('iterated', { signal: controller.signal });
  print('iterator', (await until(events.next(), () => fs.appendFileSync('iterated/old', 'x'))).value);
  controller.abort();
  await show('aborted', () => events.next());

  const poller = fs.watchFile('polled', { interval: 5 }, () => {});
  const [current, previous] = await until(once(poller, 'change'), () => fs.appendFileSync('polled', 'x'));
  print('polled', [current.isFile(), current.ino === previous.ino, current.size >= previous.size]);
  fs.unwatchFile('polled');
  await once(poller, 'stop');

  fs.watch('flat', { persistent: false });
  fs.watchFile('polled', () => {}).unref();
})();
