// The methods of process that load something.
const process = require('../../process.js');
const { codedError, notImplemented } = require('../errors.js');
const { validateBoolean, validateString } = require('../validators.js');

const { linkedModule } = internalBinding('process');

/** @type {() => typeof import('../modules/builtins.js')} */
const builtins = () => require('../modules/builtins.js');

function uvBinding() {
  const { errorMap, errorMessage, errorName } = require('../system-errors.js');
  const numbers = [...errorMap()].map(([errno, [name]]) => [`UV_${name}`, errno]);
  return { errname: errorName, getErrorMap: errorMap, getErrorMessage: errorMessage, ...Object.fromEntries(numbers) };
}

function osBinding() {
  const os = require('../../os.js');
  return {
    getHostname: os.hostname,
    getHomeDirectory: os.homedir,
    getUptime: os.uptime,
    getTotalMem: os.totalmem,
    getFreeMem: os.freemem,
    getAvailableParallelism: os.availableParallelism,
    getOSInformation: () => [os.type(), os.version(), os.release(), os.machine()],
    /** @param {Float64Array} averages */
    getLoadAvg: (averages) => averages.set(os.loadavg()),
    isBigEndian: os.endianness() === 'BE',
  };
}

/** Old packages list the built-in modules from this; Gangway's sources would be of no use to them. */
function nativesBinding() {
  const names = builtins().builtinNames.filter((name) => !name.startsWith('node:'));
  return Object.fromEntries(names.map((name) => [name, `module.exports = require('node:${name}');`]));
}

/** @type {Record<string, () => object>} each built from public parts, so no internal binding escapes */
const LEGACY_BINDINGS = {
  buffer: () => ({
    kMaxLength: require('../../buffer.js').kMaxLength,
    kStringMaxLength: require('../../buffer.js').kStringMaxLength,
  }),
  config: () => ({ hasIntl: true, hasInspector: false, hasOpenSSL: false, isDebugBuild: false, bits: 64 }),
  constants: () => ({ ...require('../constants.js') }),
  natives: nativesBinding,
  os: osBinding,
  tty_wrap: () => ({ isTTY: require('../../tty.js').isatty }),
  util: () => ({ ...require('../../util/types.js') }),
  uv: uvBinding,
};

/** Node has these too, but they are its internals, which Gangway does not share. */
const NODE_ONLY_BINDINGS =
  'cares_wrap contextify fs fs_event_wrap icu inspector js_stream pipe_wrap process_wrap spawn_sync stream_wrap tcp_wrap tls_wrap udp_wrap zlib'.split(
    ' ',
  );

/** @type {Map<string, object>} */
const legacy = new Map();
/** @type {Map<string, unknown>} */
const linked = new Map();

/** @param {unknown} given */
function binding(given) {
  const name = String(given);
  if (NODE_ONLY_BINDINGS.includes(name)) throw notImplemented(`process.binding('${name}')`);
  if (!Object.hasOwn(LEGACY_BINDINGS, name)) throw new Error(`No such module: ${name}`);
  if (!legacy.has(name)) legacy.set(name, LEGACY_BINDINGS[name]());
  return legacy.get(name);
}

/** @param {unknown} given */
function _linkedBinding(given) {
  const name = String(given);
  if (!linked.has(name)) {
    const found = linkedModule(name);
    if (found === undefined) throw codedError(Error, 'ERR_INVALID_MODULE', `No such binding was linked: ${name}`);
    linked.set(name, found[0]);
  }
  return linked.get(name);
}

/** @param {string} id */
function getBuiltinModule(id) {
  validateString(id, 'id');
  return builtins().isBuiltin(id) ? builtins().loadBuiltin(id) : undefined;
}

/** @param {string | URL | Buffer} [path] */
function loadEnvFile(path) {
  const { flawOfEnvFile, parseEnv } = require('../parse-env.js');
  const bytes = require('node:fs').readFileSync(path ?? '.env');
  const file =
    typeof path === 'object' && path !== null && 'href' in path
      ? require('../../url.js').fileURLToPath(path)
      : String(path ?? '.env');
  let encodingFlaw;
  const text = internalBinding('modules/sources').decodeText(
    file,
    bytes,
    (/** @type {string} */ found) => (encodingFlaw = found),
  );
  const flaw = flawOfEnvFile(text, encodingFlaw);
  if (flaw) require('../modules/flawed-files.js').warnOfFlaw(file, flaw);
  for (const [name, value] of Object.entries(parseEnv(text))) {
    if (!Object.hasOwn(process.env, name)) process.env[name] = value;
  }
}

/**
 * Tools call this at start-up as a courtesy, so it does not throw. process.sourceMapsEnabled stays false.
 * @param {boolean} enabled
 */
function setSourceMapsEnabled(enabled) {
  validateBoolean(enabled, 'enabled');
}

module.exports = { _linkedBinding, binding, getBuiltinModule, loadEnvFile, setSourceMapsEnabled };
