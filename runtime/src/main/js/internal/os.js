// The functions of `os` that ask the system.
const { validateInt32 } = require('./validators.js');

const binding = internalBinding('os');

/**
 * @template T
 * @param {string} syscall
 * @param {T | number} answer a number is an error
 * @returns {T}
 */
function checked(syscall, answer) {
  if (typeof answer !== 'number') return answer;
  const { errorMessage, errorName, systemError } = require('./system-errors.js');
  const info = { errno: answer, code: errorName(answer), message: errorMessage(answer), syscall };
  throw systemError('ERR_SYSTEM_ERROR', 'A system error occurred', info);
}

const uname = () => checked('uv_os_uname', binding.uname());

exports.availableParallelism = () => binding.availableParallelism();
exports.freemem = () => binding.freeMemory();
exports.totalmem = () => binding.totalMemory();
exports.hostname = () => checked('uv_os_gethostname', binding.hostname());
exports.loadavg = () => binding.loadAverages();
exports.uptime = () => binding.uptime()[0];
exports.type = () => uname()[0];
exports.release = () => uname()[1];
exports.version = () => uname()[2];
exports.machine = () => uname()[3];

exports.cpus = () => {
  const rows = binding.processors();
  if (typeof rows === 'number') return [];
  return rows.map(([model, speed, user, nice, sys, idle, irq]) => ({
    model,
    speed,
    times: { user, nice, sys, idle, irq },
  }));
};

exports.getPriority = (pid = 0) => {
  validateInt32(pid, 'pid');
  return checked('uv_os_getpriority', binding.priority(pid))[0];
};

/** @type {(pid: number, priority?: number) => void} */
exports.setPriority = (pid, priority) => {
  if (priority === undefined) [pid, priority] = [0, pid];
  validateInt32(pid, 'pid');
  validateInt32(priority, 'priority', -20, 19);
  const status = binding.setPriority(pid, priority);
  if (status < 0) checked('uv_os_setpriority', status);
};

/** @param {{ encoding?: string }} [options] */
exports.userInfo = (options) => {
  const { Buffer } = require('../buffer.js');
  const encoding = options?.encoding;
  const [uid, gid, ...texts] = checked('uv_os_get_passwd', binding.user());
  const [username, homedir, shell] = texts.map((text) => {
    if (text === null) return null;
    const bytes = Buffer.from(text, 'latin1');
    return encoding === 'buffer' ? bytes : bytes.toString(Buffer.isEncoding(encoding) ? encoding : 'utf8');
  });
  return { __proto__: /** @type {null} */ (null), uid, gid, username, homedir, shell };
};

/**
 * @param {string} netmask
 * @returns {number | null} how many ones it starts with, or null if more follow a zero
 */
function prefixLength(netmask) {
  const [separator, radix, width] = netmask.includes(':') ? [':', 16, 16] : ['.', 10, 8];
  const bits = netmask
    .split(separator)
    .map((part) =>
      parseInt(part || '0', radix)
        .toString(2)
        .padStart(width, '0'),
    )
    .join('');
  return bits.includes('01') ? null : bits.lastIndexOf('1') + 1;
}

exports.networkInterfaces = () => {
  /** @type {Record<string, object[]>} */
  const interfaces = {};
  const rows = checked('uv_interface_addresses', binding.networkAddresses());
  for (const [name, address, netmask, mac, internal, scopeid] of rows) {
    const prefix = prefixLength(netmask);
    const cidr = prefix === null ? null : `${address}/${prefix}`;
    const entry = { address, netmask, family: scopeid === undefined ? 'IPv4' : 'IPv6', mac, internal, cidr };
    (interfaces[name] ??= []).push(scopeid === undefined ? entry : { ...entry, scopeid });
  }
  return interfaces;
};
