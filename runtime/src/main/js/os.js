// Loaders of native packages need the few facts here at start-up; the rest waits in internal/os.js.

/** @typedef {keyof typeof import('./internal/os.js')} Query */

/** @type {(name: Query) => (...args: any[]) => any} */
const lazy = (name) => {
  /** @type {(...args: any[]) => any} */
  const query = (...args) => Reflect.apply(require('./internal/os.js')[name], undefined, args);
  return Object.defineProperty(query, 'name', { value: name });
};

function tmpdir() {
  const { env } = process;
  const folder = env.TMPDIR || env.TMP || env.TEMP || '/tmp';
  return folder.length > 1 && folder.endsWith('/') ? folder.slice(0, -1) : folder;
}

const os = {
  arch: () => process.arch,
  availableParallelism: lazy('availableParallelism'),
  cpus: lazy('cpus'),
  endianness: () => (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 'LE' : 'BE'),
  freemem: lazy('freemem'),
  getPriority: lazy('getPriority'),
  homedir: () => process.env.HOME ?? require('./internal/os.js').userInfo().homedir,
  hostname: lazy('hostname'),
  loadavg: lazy('loadavg'),
  networkInterfaces: lazy('networkInterfaces'),
  platform: () => process.platform,
  release: lazy('release'),
  setPriority: lazy('setPriority'),
  tmpdir,
  totalmem: lazy('totalmem'),
  type: lazy('type'),
  userInfo: lazy('userInfo'),
  uptime: lazy('uptime'),
  version: lazy('version'),
  machine: lazy('machine'),
};

// `${os.hostname}` gives the value, as old scripts expect.
for (const fact of [
  os.arch,
  os.availableParallelism,
  os.endianness,
  os.freemem,
  os.homedir,
  os.hostname,
  os.platform,
  os.release,
  os.tmpdir,
  os.totalmem,
  os.type,
  os.uptime,
  os.version,
  os.machine,
]) {
  Object.assign(fact, { [Symbol.toPrimitive]: () => fact() });
}

module.exports = Object.defineProperties(os, {
  constants: { get: () => require('./internal/constants.js').os, enumerable: true },
  EOL: { value: '\n', enumerable: true, configurable: true },
  devNull: { value: '/dev/null', enumerable: true, configurable: true },
});
