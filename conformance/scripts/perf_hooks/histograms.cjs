// How histograms round, on seeded values.
const { createHistogram } = require('node:perf_hooks');
const { below, oneOf } = require('../fixtures/seeded.cjs');

function print(label, histogram) {
  const { count, exceeds, min, max, mean, stddev, percentiles } = histogram;
  const some = [0.1, 33, 50, 99.9, 100].map((percentile) => histogram.percentile(percentile));
  console.log(label, count, exceeds, min, max, mean.toPrecision(12), stddev.toPrecision(12), some.join());
  console.log(' ', [...percentiles].join(' '));
}

function filled(options, values) {
  const histogram = createHistogram(options);
  for (const value of values) histogram.record(value);
  return histogram;
}

for (let round = 0; round < 16; round++) {
  const options = { lowest: oneOf([1, 1, 10, 1000]), figures: 1 + below(3) };
  const limit = oneOf([100, 1e5, 2e9]);
  print(
    JSON.stringify(options),
    filled(
      options,
      Array.from({ length: 1 + below(40) }, () => 1 + below(limit)),
    ),
  );
}

print('empty', createHistogram());
print('huge', filled({ figures: 1 }, [2 ** 50 - 1, Number.MAX_SAFE_INTEGER]));
print('five figures', filled({ figures: 5, highest: 1e6 }, [7, 70]));

const narrow = filled({ lowest: 10, highest: 1000, figures: 1 }, [3, 20, 999, 1000, 1001]);
print('narrow', narrow);
narrow.add(filled({ highest: 9000 }, [5, 500, 5000, 50_000]));
print('added', narrow);
narrow.reset();
print('reset', narrow);
narrow.record(40);
narrow.add(narrow);
print('doubled', narrow);
