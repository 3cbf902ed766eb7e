// Stands in for a built-in module that Gangway lacks. Packages require modules that they never call.
const { notImplemented } = require('../errors.js');

const INSPECTOR = 'open close url waitForDebugger console Session Network';

/** @type {Record<string, string>} the members, which named imports and code that copies exports need listed */
const MEMBERS = {
  cluster: 'Worker workers settings setupPrimary setupMaster fork disconnect on once off emit',
  dgram: 'createSocket Socket',
  domain: 'Domain createDomain create',
  http2: `connect constants createServer createSecureServer getDefaultSettings getPackedSettings getUnpackedSettings
    performServerHandshake sensitiveHeaders Http2ServerRequest Http2ServerResponse`,
  https: 'Agent globalAgent Server createServer get request',
  inspector: INSPECTOR,
  'inspector/promises': INSPECTOR,
  sea: 'isSea getAsset getRawAsset getAssetAsBlob getAssetKeys',
  sqlite: 'DatabaseSync StatementSync Session constants backup',
  'test/reporters': 'dot junit spec tap lcov',
  tls: `getCiphers rootCertificates getCACertificates setDefaultCACertificates checkServerIdentity createSecureContext
    SecureContext TLSSocket Server createServer connect`,
  trace_events: 'createTracing getEnabledCategories',
  wasi: 'WASI',
};

/** @type {Record<string, object>} what is true of a process that does not use the module */
const IDLE_STATE = {
  cluster: { isPrimary: true, isMaster: true, isWorker: false, worker: undefined },
  domain: { active: null },
  inspector: { url() {} },
  sea: { isSea: () => false },
};

/** Names that code reads to learn what kind of value it holds. */
const PROBES = new Set(['then', '__esModule', 'default', 'toJSON', 'inspect', 'nodeType', '$$typeof']);

/**
 * @param {object} target
 * @param {string} feature
 * @returns {any} the target, with a placeholder for each member that it lacks
 */
function withAnyMember(target, feature) {
  /** @type {Map<string, Function>} */
  const members = new Map();
  return new Proxy(target, {
    get(_, key, receiver) {
      if (typeof key === 'symbol' || key in target || PROBES.has(key)) return Reflect.get(target, key, receiver);
      if (!members.has(key)) members.set(key, placeholderFunction(`${feature}.${key}`, key));
      return members.get(key);
    },
  });
}

/**
 * @param {string} feature
 * @param {string} name
 * @returns {Function} a function that can be extended, and throws when called or constructed
 */
function placeholderFunction(feature, name) {
  function unavailable() {
    throw notImplemented(feature);
  }
  return withAnyMember(Object.defineProperty(unavailable, 'name', { value: name }), feature);
}

/** @param {string} name */
exports.placeholderModule = (name) => {
  const listed = MEMBERS[name]
    ?.replaceAll('\n', '')
    .split(' ')
    .filter(Boolean)
    .map((member) => [member, placeholderFunction(`node:${name}.${member}`, member)]);
  return listed ? { ...Object.fromEntries(listed), ...IDLE_STATE[name] } : placeholderFunction(`node:${name}`, name);
};
