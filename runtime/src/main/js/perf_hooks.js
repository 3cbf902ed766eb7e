const { defineLazyExports } = require('./internal/lazy.js');
const { Performance, eventLoopUtilization, performance, timerify } = require('./internal/performance/performance.js');

module.exports = { Performance, eventLoopUtilization, timerify, performance };

defineLazyExports(
  module.exports,
  ['PerformanceEntry', 'PerformanceMark', 'PerformanceMeasure', 'PerformanceObserverEntryList'],
  () => require('./internal/performance/entries.js'),
);
defineLazyExports(module.exports, ['PerformanceObserver'], () => require('./internal/performance/timeline.js'));
defineLazyExports(module.exports, ['createHistogram', 'monitorEventLoopDelay'], () =>
  require('./internal/performance/histogram.js'),
);

// Metrics packages read these as they load, though no "gc" entry is ever made.
module.exports.constants = {
  NODE_PERFORMANCE_GC_MAJOR: 4,
  NODE_PERFORMANCE_GC_MINOR: 1,
  NODE_PERFORMANCE_GC_INCREMENTAL: 8,
  NODE_PERFORMANCE_GC_WEAKCB: 16,
  NODE_PERFORMANCE_GC_FLAGS_NO: 0,
  NODE_PERFORMANCE_GC_FLAGS_CONSTRUCT_RETAINED: 2,
  NODE_PERFORMANCE_GC_FLAGS_FORCED: 4,
  NODE_PERFORMANCE_GC_FLAGS_SYNCHRONOUS_PHANTOM_PROCESSING: 8,
  NODE_PERFORMANCE_GC_FLAGS_ALL_AVAILABLE_GARBAGE: 16,
  NODE_PERFORMANCE_GC_FLAGS_ALL_EXTERNAL_MEMORY: 32,
  NODE_PERFORMANCE_GC_FLAGS_SCHEDULE_IDLE: 64,
};
