// Wraps a function so that observers and a histogram learn how long each call takes.
const { invalidArgType } = require('../errors.js');
const { validateFunction, validateObject } = require('../validators.js');
const { INTERNAL, PerformanceEntry } = require('./entries.js');
const { publish } = require('./timeline.js');

const { elapsed } = internalBinding('performance');

/**
 * @param {Function} fn
 * @param {{ histogram?: { record(nanoseconds: number): void } }} [options]
 */
function timerify(fn, options = {}) {
  validateFunction(fn, 'fn');
  validateObject(options, 'options');
  const { histogram } = options;
  if (histogram !== undefined && typeof histogram?.record !== 'function')
    throw invalidArgType('options.histogram', 'RecordableHistogram', histogram);

  /**
   * @this {unknown}
   * @param {unknown[]} args
   */
  function timerified(...args) {
    const startTime = elapsed();
    const finish = () => {
      const duration = elapsed() - startTime;
      histogram?.record(Math.max(Math.ceil(duration * 1e6), 1));
      publish(
        Object.assign(
          new PerformanceEntry(INTERNAL, { name: fn.name, entryType: 'function', startTime, duration, detail: args }),
          args,
        ),
      );
    };
    const result = new.target ? Reflect.construct(fn, args) : Reflect.apply(fn, this, args);
    if (!new.target && typeof result?.finally === 'function') return result.finally(finish);
    finish();
    return result;
  }
  return Object.defineProperties(timerified, {
    length: { value: fn.length },
    name: { value: `timerified ${fn.name}` },
  });
}

module.exports = { timerify };
