// Uses published addons in C, C++ and Rust. It closes nothing, so that teardown has to.
const addon = require(`${process.env.SOAK_ADDONS}/soak.node`);

exports.use = async (load) => {
  addon.addHooks();
  addon.wrap(exports);
  const bcrypt = load('bcrypt');
  const matches = await bcrypt.compare('secret', bcrypt.hashSync('secret', 4));

  const Database = load('better-sqlite3');
  exports.database = new Database('');
  exports.database.exec('create table item (n); insert into item values (20), (22)');
  const { total } = exports.database.prepare('select sum(n) as total from item').get();

  const masked = Buffer.from('abcd');
  load('bufferutil').unmask(masked, Buffer.alloc(4, 32));
  const digest = load('@node-rs/xxhash').xxh32(Buffer.from('abc'));

  require('node:fs').openSync(__filename);
  setInterval(() => {}, 1000);
  return `${matches} ${total} ${masked} ${digest.toString(16)}`;
};
