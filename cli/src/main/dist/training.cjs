// What a typical program does. The AOT cache holds the classes that this run loads, and its profiles.
const crypto = require('node:crypto');
const { EventEmitter } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Readable } = require('node:stream');
const { pathToFileURL } = require('node:url');
const util = require('node:util');

async function main() {
  const addon = require(process.argv[2]);
  const counter = new addon.Counter();
  const results = [
    counter.next(),
    addon.describe('text', 1.5, Buffer.from('é'), { id: 1 }, () => [1]),
    await addon.later(),
  ];

  const here = fs
    .readdirSync(__dirname)
    .filter((name) => /\.c?js$/i.test(name))
    .sort();
  const source = fs.readFileSync(path.join(__dirname, here[0]), 'utf8');
  results.push(fs.existsSync(os.tmpdir()), fs.statSync(__filename).size, await fs.promises.readFile(__filename));
  results.push(
    source.replace(/(\w+)\s+/g, '$1').split('\n').length,
    JSON.parse(JSON.stringify({ here, time: Date.now() })),
  );
  results.push(crypto.randomBytes(8).toString('base64'), crypto.createHash('sha256').update(source).digest('hex'));
  results.push(
    new Map([[1n << 70n, new Set([new Float64Array(2)])]]),
    new Proxy(new EventEmitter(), {}),
    new RangeError('x'),
  );
  for await (const chunk of Readable.from(['a', 'b']))
    results.push(new TextDecoder().decode(new TextEncoder().encode(chunk)));
  results.push(
    await import('node:assert'),
    pathToFileURL(__filename),
    await new Promise((resolve) => setTimeout(resolve, 1)),
  );
  await new Promise((resolve) => setImmediate(resolve));

  // Long enough for the compiler to load, and for HotSpot to learn which of its methods are hot.
  let sum = 0;
  const bytes = Buffer.from('é');
  for (const end = performance.now() + 12_000; performance.now() < end;) {
    const pending = Array.from({ length: 200 }, (_, id) => {
      sum += new addon.Counter().next() + Object.keys(addon.describe('text', id / 2, bytes, { id }, (n) => [n])).length;
      sum += addon.copy({ id, name: 'text', open: id > 9 }, (value, key, weight) => ({ value, key, weight }), bytes)
        .list.length;
      return addon.later();
    });
    for (const done of await Promise.all(pending)) sum += `${done}`.length;
    // A pause leaves a core to the compilers.
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  console.log('%s', sum > 0, util.inspect(results).length);
}

main();
