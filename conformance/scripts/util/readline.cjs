const readline = require('node:readline');
const { PassThrough } = require('node:stream');

process.env.TERM = 'xterm';
const turn = () => new Promise(setImmediate);

async function main() {
  const file = new PassThrough();
  const lines = Array.fromAsync(readline.createInterface({ input: file, crlfDelay: Infinity }));
  for (const chunk of ['one\r', '\ntwo\n\n', Buffer.from([0xe2, 0x82]), Buffer.from([0xac]), '\rlast'])
    file.write(chunk);
  file.end();
  console.log(await lines);

  const keys = new PassThrough();
  readline.emitKeypressEvents(keys);
  keys.on('keypress', (text, key) => console.log(JSON.stringify([text, key])));
  for (const chunk of ['aZ\x01\r😀\x1bb', '\x1b[', '1;5C\x1b[3~\x1bOP\x1b[Z']) keys.write(chunk);
  await turn();

  const input = new PassThrough();
  const output = Object.assign(new PassThrough({ encoding: 'utf8' }), { columns: 30 });
  const completer = (line) => [['alpha', 'alpine'].filter((word) => word.startsWith(line)), line];
  const editor = readline.createInterface({ input, output, terminal: true, completer });
  editor.on('line', (line) => console.log('line', line));
  editor.prompt();
  for (const typed of [
    'one two',
    '\x17',
    '\x01漢',
    '\x1b[D\x0b',
    '\x19\r',
    'a',
    '\t',
    '\t',
    '\r',
    '\x1b[A\x1b[A',
    '\x7f\x1f',
    '\r',
  ]) {
    input.write(typed);
    await turn();
    console.log(JSON.stringify([editor.line, editor.cursor, editor.getCursorPos()]));
  }
  console.log(editor.history, output.read().includes('alpha   alpine'));
  editor.on('close', () => console.log('closed'));
  input.write('\x04');
  await turn();

  const asking = readline.promises.createInterface({ input, output });
  const answer = asking.question('Name? ');
  input.write('Ada\n');
  console.log(
    await answer,
    await asking.question('Never', { signal: AbortSignal.abort() }).catch((error) => error.code),
  );
  asking.close();
  console.log(await asking.question('Closed').catch((error) => error.code));

  const screen = new PassThrough({ encoding: 'utf8' });
  readline.cursorTo(screen, 1, 2);
  readline.moveCursor(screen, -1, 3);
  await new readline.promises.Readline(screen).clearLine(1).clearScreenDown().commit();
  console.log(JSON.stringify(screen.read()));
}
main();
