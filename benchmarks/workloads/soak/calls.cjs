// Receives thread-safe calls, and counts those that do not follow their thread's previous one.
const addon = require(`${process.env.SOAK_ADDONS}/soak.node`);

const tally = { received: 0, outOfOrder: 0 };

exports.receive = (threads, callsEach, queueSize) =>
  new Promise((resolve) => {
    const expected = new Array(threads).fill(0);
    tally.received = tally.outOfOrder = 0;
    addon.produce(threads, callsEach, queueSize, 1, (thread, sequence) => {
      if (sequence !== expected[thread]) tally.outOfOrder++;
      expected[thread] = sequence + 1;
      if (++tally.received === threads * callsEach) resolve(tally);
    });
  });
