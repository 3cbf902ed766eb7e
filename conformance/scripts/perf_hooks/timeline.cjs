// Marks, measures, observers and histograms.
const {
  PerformanceObserver,
  createHistogram,
  monitorEventLoopDelay,
  performance: imported,
} = require('node:perf_hooks');

console.log(
  imported === performance,
  performance instanceof EventTarget,
  Math.abs(performance.timeOrigin + performance.now() - Date.now()) < 60_000,
);

new PerformanceObserver((list, observer) => {
  console.log(list.getEntries().map((entry) => `${entry.entryType} ${entry.name}`));
  observer.disconnect();
}).observe({ entryTypes: ['measure', 'function'] });

performance.mark('late', { startTime: 9 });
console.log(performance.mark('early', { startTime: 2, detail: { nested: [1] } }).toJSON());
for (const args of [
  ['early', 'late'],
  [{ start: 'early', duration: 3 }],
  [{ end: 'late', duration: 1 }],
  ['missing'],
  [{ start: 1, end: 2, duration: 3 }],
  [{ start: -1 }],
]) {
  try {
    const { startTime, duration } = performance.measure('span', ...args);
    console.log(startTime, duration);
  } catch (error) {
    console.log(error.name, error.code);
  }
}
console.log(
  performance.getEntriesByType('mark').map(({ name }) => name),
  performance.getEntriesByName('span').length,
);
performance.clearMarks('early');
performance.clearMeasures();
console.log(performance.getEntries().map(({ name }) => name));

const histogram = createHistogram();
console.log(histogram.min, histogram.max, histogram.mean, histogram.minBigInt);
for (const value of [1, 2, 3n, 4, 10]) histogram.record(value);
console.log(
  histogram.count,
  histogram.min,
  histogram.max,
  histogram.mean,
  histogram.stddev.toFixed(3),
  histogram.percentile(50),
  histogram.percentile(99),
);
histogram.reset();
const double = performance.timerify(
  function double(x) {
    return 2 * x;
  },
  { histogram },
);
console.log(double(4), double.name, histogram.count);

const delay = monitorEventLoopDelay({ resolution: 1 });
console.log(delay.enable(), delay.enable(), performance.eventLoopUtilization());
const poll = setInterval(() => {
  if (delay.count < 2) return;
  clearInterval(poll);
  const { utilization } = performance.eventLoopUtilization();
  console.log(delay.disable(), delay.max > 0, utilization > 0 && utilization <= 1);
}, 2);
