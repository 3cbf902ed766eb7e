// leveldown: LevelDB with callbacks, batches and iterators.
const { promisify } = require('node:util');
const leveldown = require('leveldown');
const { fails, project, show } = require('./fixtures/report.cjs');

async function main() {
  const call = (target, method, ...args) => promisify(target[method]).apply(target, args);
  const folder = project();
  const db = leveldown(folder);
  await call(db, 'open');
  await call(db, 'put', 'é', Buffer.from([0, 255]));
  await call(
    db,
    'batch',
    ['a', 'b', 'c'].map((key) => ({ type: 'put', key, value: key.repeat(3) })),
  );
  await call(db.batch().del('b').put('d', 'last'), 'write');
  show('get', await call(db, 'get', 'é'));
  show('getMany', await call(db, 'getMany', ['a', 'b', 'd'], { asBuffer: false }));
  const iterator = db.iterator({ reverse: true, lt: 'z', keyAsBuffer: false });
  const keys = [];
  for (let key; (key = await call(iterator, 'next')) !== undefined;) keys.push(key);
  await call(iterator, 'end');
  show('keys', keys);
  await fails('missing key', () => call(db, 'get', 'b'));
  await fails(
    'locked',
    () => call(leveldown(folder), 'open'),
    (e) => [e.message.replace(folder, '')],
  );
  await call(db, 'close');
  await call(leveldown, 'destroy', folder);
}

main();
