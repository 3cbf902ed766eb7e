'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/microtask_order.node`);
let log;
const schedule = (tag = '') => {
  log.push(`call${tag}`);
  Promise.resolve().then(() => log.push(`microtask${tag}`));
  process.nextTick(() => log.push(`tick${tag}`));
};
// Each step starts in a turn of its own and is reported a turn after it ends.
const step = (name, body) =>
  new Promise((next) =>
    setImmediate(() => {
      log = [];
      body(() =>
        setImmediate(() => {
          console.log(`${name}: ${log.join(', ')}`);
          next();
        }),
      );
    }),
  );
(async () => {
  await step('resolving', (end) => {
    addon.promise().then((v) => log.push(`then ${v}`));
    addon.resolveThenCall(1, () => log.push('native continues'));
    log.push('caller continues');
    end();
  });
  await step('resolving with a thenable', (end) => {
    addon.promise().then((v) => log.push(`then ${v}`));
    addon.resolveThenCall(
      {
        then(give) {
          log.push('thenable');
          give(2);
        },
      },
      () => log.push('native continues'),
    );
    end();
  });
  await step('calls from a native function', (end) => {
    addon.callBoth(schedule, () => log.push('second call'));
    log.push('caller continues');
    end();
  });
  await step('calls from a completion', (end) =>
    addon.callBothOnCompletion(schedule, () => {
      log.push('second call');
      end();
    }),
  );
  await step('thread-safe items', (end) =>
    addon.threeItems((n) => {
      schedule(n);
      if (n === 3) end();
    }),
  );
  addon.promise().catch((why) => console.log(`settled by the very last callback: ${why}`));
  addon.rejectOnCompletion();
})();
