// Compares what os says with what /proc says.
const fs = require('fs');
const os = require('os');

const kernel = (name) => fs.readFileSync(`/proc/sys/kernel/${name}`, 'utf8').trim();
const failure = (action) => {
  try {
    return action();
  } catch ({ name, code, message }) {
    return `${name} ${code} ${message}`;
  }
};

console.log(
  os.type(),
  os.platform(),
  os.endianness(),
  JSON.stringify(os.EOL),
  os.devNull,
  `${os.arch}` === process.arch,
);
console.log(
  'names',
  os.release() === kernel('osrelease'),
  os.version() === kernel('version'),
  os.hostname() === kernel('hostname'),
);
console.log(
  'memory',
  os.totalmem() === 1024 * /MemTotal:\s+(\d+)/.exec(fs.readFileSync('/proc/meminfo'))[1],
  os.freemem() < os.totalmem(),
);
console.log(
  'load',
  os.loadavg().map((load) => load >= 0),
  os.uptime() > 0,
  os.availableParallelism() >= 1,
);
console.log(
  'cpus',
  os.cpus().length === fs.readFileSync('/proc/stat', 'utf8').match(/^cpu\d/gm).length,
  Object.keys(os.cpus()[0].times),
);
console.log(os.networkInterfaces().lo.find(({ address }) => address === '127.0.0.1'));
console.log(
  'user',
  os.userInfo().uid === fs.statSync('/proc/self').uid,
  String(os.userInfo({ encoding: 'buffer' }).username) === os.userInfo().username,
);

Object.assign(process.env, { HOME: '/somewhere', TMPDIR: '/scratch/' });
console.log(os.homedir(), os.tmpdir());
delete process.env.HOME;
console.log('home without HOME', os.homedir() === os.userInfo().homedir);

os.setPriority(os.constants.priority.PRIORITY_LOW);
console.log(
  os.getPriority(),
  failure(() => os.setPriority(20)),
);
console.log(failure(() => os.getPriority(2 ** 31 - 1)));
console.log(JSON.stringify(os.constants));
console.log(JSON.stringify(fs.constants), require('constants').O_APPEND, require('constants').SIGKILL);
