// The performance global. Everything but its clock loads on first use.
const { EventTarget } = require('../event-target.js');

const clock = internalBinding('performance');

/** @type {() => typeof import('./timeline.js')} */
const timeline = () => require('./timeline.js');

const timeOrigin = Date.now() - clock.elapsed();

/** @typedef {{ idle: number, active: number, utilization: number }} Utilization */

/**
 * @param {Utilization} [first] an earlier result, or the later one if there are two
 * @param {Utilization} [second]
 * @returns {Utilization}
 */
function eventLoopUtilization(first, second) {
  const start = clock.loopStart();
  if (start < 0) return { idle: 0, active: 0, utilization: 0 };
  const idleSoFar = clock.idleTime();
  const end = second ? first : { idle: idleSoFar, active: clock.elapsed() - start - idleSoFar };
  const since = second ?? first ?? { idle: 0, active: 0 };
  const idle = end.idle - since.idle;
  const active = end.active - since.active;
  return { idle, active, utilization: active / (idle + active) };
}

/** @type {(fn: Function, options?: object) => Function} */
const timerify = (fn, options) => require('./timerify.js').timerify(fn, options);

class Performance extends EventTarget {
  constructor() {
    super();
    throw require('../errors.js').codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
  }

  /** @returns {number} */
  now() {
    return clock.elapsed();
  }

  get timeOrigin() {
    return timeOrigin;
  }

  get nodeTiming() {
    const start = clock.instanceStart;
    const times = {
      nodeStart: start,
      v8Start: start,
      environment: start,
      loopStart: clock.loopStart(),
      loopExit: -1,
      idleTime: clock.idleTime(),
    };
    return { name: 'node', entryType: 'node', startTime: 0, duration: clock.elapsed(), ...times };
  }

  /** @param {[name: string, options?: object]} args */
  mark(...args) {
    return timeline().mark(...args);
  }

  /** @param {[name: string, startOrOptions?: any, end?: string]} args */
  measure(...args) {
    return timeline().measure(...args);
  }

  /** @param {string} [name] */
  clearMarks(name) {
    timeline().clear('mark', name);
  }

  /** @param {string} [name] */
  clearMeasures(name) {
    timeline().clear('measure', name);
  }

  /** @param {string} [name] */
  clearResourceTimings(name) {
    timeline().clear('resource', name);
  }

  /** @type {(timing: { startTime: number, endTime: number }, url: string, initiatorType: string) => object} */
  markResourceTiming(timing, url, initiatorType) {
    return timeline().markResource(timing, url, initiatorType);
  }

  /** @param {number} size */
  setResourceTimingBufferSize(size) {
    timeline().limitResources(size);
  }

  getEntries() {
    return timeline().recorded().getEntries();
  }

  /** @param {[name: string, type?: string]} args */
  getEntriesByName(...args) {
    return timeline()
      .recorded()
      .getEntriesByName(...args);
  }

  /** @param {[type: string]} args */
  getEntriesByType(...args) {
    return timeline()
      .recorded()
      .getEntriesByType(...args);
  }

  toJSON() {
    return { nodeTiming: this.nodeTiming, timeOrigin, eventLoopUtilization: eventLoopUtilization() };
  }
}

for (const [name, value] of Object.entries({ eventLoopUtilization, timerify })) {
  Object.defineProperty(Performance.prototype, name, { value, writable: true, configurable: true });
}
Object.defineProperty(Performance.prototype, Symbol.toStringTag, { value: 'Performance', configurable: true });

const performance = /** @type {Performance} */ (Reflect.construct(EventTarget, [], Performance));

module.exports = { Performance, eventLoopUtilization, performance, timerify };
