// What the process uses. The heap is the JVM's, which all instances and any embedder share.
const { invalidArgValue } = require('../errors.js');
const { validateNumber, validateObject } = require('../validators.js');
const { RUSAGE_SELF, RUSAGE_THREAD } = require('../platform/constants.js').rusage;

const binding = internalBinding('process/usage');

/** The members of struct rusage that follow its two times. */
const COUNTERS = [
  'maxRSS',
  'sharedMemorySize',
  'unsharedDataSize',
  'unsharedStackSize',
  'minorPageFault',
  'majorPageFault',
  'swappedOut',
  'fsRead',
  'fsWrite',
  'ipcSent',
  'ipcReceived',
  'signalsCount',
  'voluntaryContextSwitches',
  'involuntaryContextSwitches',
];

/** @type {Record<string, string>} Node's names for libuv's types; timers and immediates are counted apart */
const RESOURCE_NAMES = {
  connect: 'ConnectWrap',
  fs: 'FSReqCallback',
  fs_event: 'FSEventWrap',
  fs_poll: 'StatWatcher',
  getaddrinfo: 'GetAddrInfoReqWrap',
  getnameinfo: 'GetNameInfoReqWrap',
  pipe: 'PipeWrap',
  poll: 'MessagePort',
  process: 'ProcessWrap',
  shutdown: 'ShutdownWrap',
  tcp: 'TCPSocketWrap',
  tty: 'TTYWrap',
  udp: 'UDPWrap',
  write: 'WriteWrap',
};

/** @typedef {{ user: number, system: number }} CpuTimes */

/** @type {(members: number[]) => CpuTimes} */
const timesOf = (members) => ({ user: members[0] * 1e6 + members[1], system: members[2] * 1e6 + members[3] });

/** @type {(who: number, since?: CpuTimes) => CpuTimes} */
function cpuTimes(who, since) {
  const times = timesOf(binding.resourceUsage(who));
  if (!since) return times;
  validateObject(since, 'prevValue');
  for (const key of /** @type {const} */ (['user', 'system'])) {
    const value = since[key];
    validateNumber(value, `prevValue.${key}`);
    if (!(value >= 0 && value <= Number.MAX_SAFE_INTEGER))
      throw invalidArgValue(`prevValue.${key}`, value, 'is invalid', RangeError);
    times[key] -= value;
  }
  return times;
}

/** @returns {Record<string, number>} */
function resourceUsage() {
  const members = binding.resourceUsage(RUSAGE_SELF);
  const { user, system } = timesOf(members);
  return {
    userCPUTime: user,
    systemCPUTime: system,
    ...Object.fromEntries(COUNTERS.map((name, i) => [name, members[4 + i]])),
  };
}

function memoryUsage() {
  const buffers = binding.bufferMemory();
  return {
    rss: binding.residentMemory(),
    heapTotal: binding.heapTotal(),
    heapUsed: binding.heapUsed(),
    external: buffers,
    arrayBuffers: buffers,
  };
}

/** @type {() => number} */
memoryUsage.rss = () => binding.residentMemory();

/** @type {() => number} */
const constrainedMemory = () => Math.max(binding.memoryLimit(), 0);

function availableMemory() {
  const limit = constrainedMemory();
  const free = binding.freeMemory();
  return limit === 0 ? free : Math.min(free, Math.max(limit - binding.residentMemory(), 0));
}

function getActiveResourcesInfo() {
  return [
    ...binding
      .activeTypes()
      .map((/** @type {string} */ type) => RESOURCE_NAMES[type])
      .filter(Boolean),
    ...Array(require('../timers/timeouts.js').referencedCount()).fill('Timeout'),
    ...Array(require('../timers/immediates.js').referencedCount()).fill('Immediate'),
  ];
}

module.exports = {
  availableMemory,
  constrainedMemory,
  /** @param {CpuTimes} [since] */
  cpuUsage: (since) => cpuTimes(RUSAGE_SELF, since),
  getActiveResourcesInfo,
  memoryUsage,
  resourceUsage,
  /** @param {CpuTimes} [since] */
  threadCpuUsage: (since) => cpuTimes(RUSAGE_THREAD, since),
};
