// What of node:v8 has a meaning on the JVM. The heap figures are the JVM's, which all instances share.
const { notImplemented } = require('./internal/errors.js');
const { validateString } = require('./internal/validators.js');

const usage = internalBinding('process/usage');

/** Figures about parts that only V8 has are zero. */
function getHeapStatistics() {
  const used = usage.heapUsed();
  return {
    total_heap_size: usage.heapTotal(),
    total_heap_size_executable: 0,
    total_physical_size: usage.heapTotal(),
    total_available_size: usage.heapLimit() - used,
    used_heap_size: used,
    heap_size_limit: usage.heapLimit(),
    malloced_memory: 0,
    peak_malloced_memory: 0,
    does_zap_garbage: 0,
    number_of_native_contexts: 1,
    number_of_detached_contexts: 0,
    total_global_handles_size: 0,
    used_global_handles_size: 0,
    external_memory: usage.bufferMemory(),
  };
}

function getHeapSpaceStatistics() {
  const [size, used] = [usage.heapTotal(), usage.heapUsed()];
  return [
    {
      space_name: 'java_heap_space',
      space_size: size,
      space_used_size: used,
      space_available_size: size - used,
      physical_space_size: size,
    },
  ];
}

/**
 * The other flags tune V8, and packages set them at start-up without depending on the effect.
 * @param {string} flags
 */
function setFlagsFromString(flags) {
  validateString(flags, 'flags');
  for (const flag of flags.replaceAll('_', '-').split(' ')) {
    if (['--expose-gc', '--no-expose-gc', '--noexpose-gc'].includes(flag))
      require('./internal/gc.js').gcFlag.isOn = flag === '--expose-gc';
  }
}

/** @param {string} name */
function missing(name) {
  // Not an arrow, so that `new` and `extends` get as far as the error.
  return function () {
    throw notImplemented(`v8.${name}`);
  };
}

module.exports = {
  getHeapSpaceStatistics,
  getHeapStatistics,
  setFlagsFromString,
  startupSnapshot: {
    isBuildingSnapshot: () => false,
    addSerializeCallback: missing('startupSnapshot'),
    addDeserializeCallback: missing('startupSnapshot'),
    setDeserializeMainFunction: missing('startupSnapshot'),
  },
  promiseHooks: Object.fromEntries(
    ['createHook', 'onInit', 'onBefore', 'onAfter', 'onSettled'].map((name) => [name, missing('promiseHooks')]),
  ),
};

for (const name of [
  ...['serialize', 'deserialize', 'Serializer', 'Deserializer', 'DefaultSerializer', 'DefaultDeserializer'],
  ...[
    'getHeapSnapshot',
    'writeHeapSnapshot',
    'setHeapSnapshotNearHeapLimit',
    'getHeapCodeStatistics',
    'getCppHeapStatistics',
    'queryObjects',
  ],
  ...[
    'takeCoverage',
    'stopCoverage',
    'GCProfiler',
    'startCpuProfile',
    'cachedDataVersionTag',
    'isStringOneByteRepresentation',
  ],
]) {
  Object.assign(module.exports, { [name]: missing(name) });
}
