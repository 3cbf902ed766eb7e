// process.report. Loaders read header.glibcVersionRuntime and sharedObjects to choose a binary.
const process = require('../../process.js');
const { notImplemented } = require('../errors.js');
const { validateBoolean, validateObject, validateString } = require('../validators.js');
const { availableMemory, resourceUsage } = require('./usage.js');

const binding = internalBinding('process/usage');

let filesWritten = 0;

function sharedObjects() {
  const found = new Set();
  for (const line of (binding.readSystemFile('/proc/self/maps') ?? '').split('\n')) {
    if (line.includes(' r-xp ') && line.includes(' /')) found.add(line.slice(line.indexOf(' /') + 1));
  }
  return [...found].filter((path) => path.includes('.so') || path.endsWith('.node'));
}

/** @type {(trigger: string, filename: string | null) => object} */
function header(trigger, filename) {
  const os = require('../../os.js');
  const now = new Date();
  return {
    reportVersion: 5,
    event: 'JavaScript API',
    trigger,
    filename,
    dumpEventTime: `${now.toISOString().slice(0, 19)}Z`,
    dumpEventTimeStamp: String(now.getTime()),
    processId: process.pid,
    threadId: internalBinding('process').isWorker ? require('../../worker_threads.js').threadId : 0,
    cwd: process.cwd(),
    commandLine: [process.argv0, ...process.execArgv, ...process.argv.slice(1)],
    nodejsVersion: process.version,
    glibcVersionRuntime: binding.glibcVersion(),
    wordSize: 64,
    arch: process.arch,
    platform: process.platform,
    componentVersions: { ...process.versions },
    release: { ...process.release },
    osName: os.type(),
    osRelease: os.release(),
    osVersion: os.version(),
    osMachine: os.machine(),
    host: os.hostname(),
  };
}

/** @param {Error} [error] */
function javascriptStack(error = new Error('JavaScript Callstack')) {
  validateObject(error, 'err');
  const [message, ...stack] = typeof error.stack === 'string' ? error.stack.split('\n') : ['No stack.', 'Unavailable.'];
  const properties = Object.entries(error).map(([name, value]) => [name, String(value)]);
  return { message, stack: stack.map((line) => line.trim()), errorProperties: Object.fromEntries(properties) };
}

/** @type {(trigger: string, filename: string | null, error?: Error) => object} */
function build(trigger, filename, error) {
  const usage = resourceUsage();
  return {
    header: header(trigger, filename),
    javascriptStack: javascriptStack(error),
    javascriptHeap: {
      totalMemory: binding.heapTotal(),
      usedMemory: binding.heapUsed(),
      memoryLimit: binding.heapLimit(),
    },
    resourceUsage: {
      free_memory: binding.freeMemory(),
      total_memory: binding.totalMemory(),
      rss: binding.residentMemory(),
      available_memory: availableMemory(),
      userCpuSeconds: usage.userCPUTime / 1e6,
      kernelCpuSeconds: usage.systemCPUTime / 1e6,
      maxRss: usage.maxRSS * 1024,
      pageFaults: { IORequired: usage.majorPageFault, IONotRequired: usage.minorPageFault },
      fsActivity: { reads: usage.fsRead, writes: usage.fsWrite },
    },
    ...(report.excludeEnv ? {} : { environmentVariables: { ...process.env } }),
    sharedObjects: sharedObjects(),
  };
}

function defaultFileName() {
  const [date, time] = new Date().toISOString().replace(/[-:]/g, '').split(/[T.]/);
  return `report.${date}.${time}.${process.pid}.0.${String(++filesWritten).padStart(3, '0')}.json`;
}

/**
 * @param {string | Error} [file]
 * @param {Error} [error]
 * @returns {string}
 */
function writeReport(file, error) {
  if (typeof file === 'object' && file !== null) return writeReport(undefined, file);
  if (file !== undefined) validateString(file, 'file');
  const name = /** @type {string} */ (file) || report.filename || defaultFileName();
  const text = `${JSON.stringify(build('API', name, error), null, report.compact ? 0 : 2)}\n`;
  if (name === 'stdout' || name === 'stderr')
    require('../stdio/output.js').writeDirect(name === 'stdout' ? 1 : 2, text);
  else require('node:fs').writeFileSync(require('../../path.js').resolve(report.directory, name), text);
  return name;
}

const report = {
  writeReport,
  /** @param {Error} [error] */
  getReport: (error) => build('GetReport', null, error),
  directory: '',
  filename: '',
  compact: false,
  excludeNetwork: false,
  excludeEnv: false,
  signal: 'SIGUSR2',
};

for (const name of ['reportOnFatalError', 'reportOnSignal', 'reportOnUncaughtException']) {
  Object.defineProperty(report, name, {
    get: () => false,
    set(enabled) {
      validateBoolean(enabled, 'trigger');
      if (enabled) throw notImplemented(`process.report.${name}`);
    },
    enumerable: true,
    configurable: true,
  });
}

module.exports = { report };
