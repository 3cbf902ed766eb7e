// process.hrtime and process.uptime.
const { elapsed, elapsedNanos, nanoseconds, originNanos, originSeconds } = internalBinding('performance');

const NANOS_PER_SECOND = 1e9;

/** @param {number[]} [since] */
function hrtime(since) {
  let seconds = originSeconds;
  let nanos = originNanos + elapsedNanos();
  if (since !== undefined) {
    if (!Array.isArray(since)) throw require('../errors.js').invalidArgType('time', 'Array', since);
    if (since.length !== 2) throw require('../errors.js').outOfRange('time', '2', since.length);
    seconds -= since[0];
    nanos -= since[1];
  }
  const carry = Math.floor(nanos / NANOS_PER_SECOND);
  return [seconds + carry, nanos - carry * NANOS_PER_SECOND];
}

/** @type {() => bigint} */
hrtime.bigint = () => nanoseconds();

const uptime = () => elapsed() / 1000;

module.exports = { hrtime, uptime };
