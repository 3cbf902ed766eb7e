// The functions of `os` that ask the system.
const { validateInt32 } = require('./validators.js');

const { query } = internalBinding('os');

/**
 * @param {string} syscall
 * @param {...number} args
 * @returns {any}
 */
function ask(syscall, ...args) {
  const answer = query(syscall, ...args);
  if (typeof answer !== 'number' || answer >= 0) return answer;
  const { errorMessage, errorName, systemError } = require('./system-errors.js');
  const info = { errno: answer, code: errorName(answer), message: errorMessage(answer), syscall };
  throw systemError('ERR_SYSTEM_ERROR', 'A system error occurred', info);
}

exports.availableParallelism = () => ask('uv_available_parallelism');
exports.freemem = () => ask('uv_get_free_memory');
exports.totalmem = () => ask('uv_get_total_memory');
exports.hostname = () => ask('uv_os_gethostname');
exports.loadavg = () => ask('uv_loadavg');
exports.uptime = () => ask('uv_uptime')[0];
exports.type = () => ask('uv_os_uname')[0];
exports.release = () => ask('uv_os_uname')[1];
exports.version = () => ask('uv_os_uname')[2];
exports.machine = () => ask('uv_os_uname')[3];

exports.cpus = () => {
  /** @type {number | any[][]} */
  const rows = query('uv_cpu_info');
  if (typeof rows === 'number') return [];
  return rows.map(([model, speed, user, nice, sys, idle, irq]) => ({
    model,
    speed,
    times: { user, nice, sys, idle, irq },
  }));
};

exports.getPriority = (pid = 0) => {
  validateInt32(pid, 'pid');
  return ask('uv_os_getpriority', pid)[0];
};

/** @type {(pid: number, priority?: number) => void} */
exports.setPriority = (pid, priority) => {
  if (priority === undefined) [pid, priority] = [0, pid];
  validateInt32(pid, 'pid');
  validateInt32(priority, 'priority', -20, 19);
  ask('uv_os_setpriority', pid, priority);
};

/** @param {{ encoding?: string }} [options] */
exports.userInfo = (options) => {
  const { Buffer } = require('../buffer.js');
  const encoding = options?.encoding;
  const [uid, gid, ...texts] = ask('uv_os_get_passwd');
  const [username, homedir, shell] = texts.map((/** @type {string | null} */ text) => {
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
  for (const [name, address, netmask, mac, internal, scopeid] of ask('uv_interface_addresses')) {
    const prefix = prefixLength(netmask);
    const cidr = prefix === null ? null : `${address}/${prefix}`;
    const entry = { address, netmask, family: scopeid === undefined ? 'IPv4' : 'IPv6', mac, internal, cidr };
    (interfaces[name] ??= []).push(scopeid === undefined ? entry : { ...entry, scopeid });
  }
  return interfaces;
};
