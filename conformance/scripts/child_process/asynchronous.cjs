const { ChildProcess, exec, execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const { promisify } = require('node:util');

const show = (label, ...values) => console.log(label, JSON.stringify(values));
const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
const closed = (child) => new Promise((resolve) => child.on('close', (...results) => resolve(results)));
const failure = (promise) =>
  promise.catch(({ name, message, code, killed, signal, cmd, stdout, stderr }) => ({
    name,
    message,
    code,
    killed,
    signal,
    cmd,
    stdout,
    stderr,
  }));

(async () => {
  const child = spawn('sh', ['-c', 'cat; echo err >&2; read line <&3; echo "got $line" >&3; exit 2'], {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const events = [];
  for (const name of ['spawn', 'exit', 'close']) child.on(name, () => events.push(name));
  child.stdin.end('input');
  child.stdio[3].write('word\n');
  show('streams', await Promise.all([...child.stdio.slice(1).map(text), closed(child)]), events);
  show(
    'fields',
    child instanceof ChildProcess,
    child.exitCode,
    child.signalCode,
    child.spawnfile,
    child.spawnargs.length,
    child.kill(),
  );

  const sleeper = spawn('sleep', ['600']);
  show('kill', sleeper.kill(0), sleeper.kill('SIGINT'), sleeper.killed, await closed(sleeper));
  show('timeout', await closed(spawn('sleep', ['600'], { timeout: 10, killSignal: 9 })));

  const missing = spawn('gangway-no-such-program', ['a']);
  const [[error], end] = await Promise.all([once(missing, 'error'), closed(missing)]);
  show('missing', error.message, { ...error }, missing.pid, end);

  const source = spawn('sh', ['-c', 'read go; echo through a pipe']);
  const filter = spawn('tr', ['a-z', 'A-Z'], { stdio: [source.stdout, 'pipe', 'ignore'] });
  source.stdin.end('\n');
  show('chained', await text(filter.stdout), filter.stdin, filter.stderr);
  source.stdout.destroy();

  const leader = spawn('sh', ['-c', 'cut -d" " -f5 /proc/$$/stat'], { detached: true });
  show('detached', Number(await text(leader.stdout)) === leader.pid);
  show('unread output', await closed(spawn('echo lost; exit 7', { shell: true })));
  show(
    'many',
    await Promise.all([0, 1, 2, 3, 4, 5].map(async (code) => (await closed(spawn('sh', ['-c', `exit ${code}`])))[0])),
  );

  const run = promisify(exec);
  const pending = run('echo $((6 * 7)); echo note >&2');
  show('exec', pending.child instanceof ChildProcess, await pending);
  show('buffer', await promisify(execFile)('printf', ['ab'], { encoding: 'buffer' }));
  show('failed', await failure(run('echo out; echo why >&2; exit 3')));
  show('timed out', await failure(run('exec sleep 600', { timeout: 10 })));
  show('too much', await failure(run('printf abcdefgh', { maxBuffer: 5 })));
  show('not found', await failure(promisify(execFile)('gangway-no-such-program')));
  const controller = new AbortController();
  const aborted = run('exec sleep 600', { signal: controller.signal });
  controller.abort();
  show('aborted', await failure(aborted));

  const waiting = spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] });
  waiting.unref();
  show('an unreferenced child lets the parent end', waiting.exitCode);
})();
