// The order of ticks, microtasks, timers and immediates, and what an error does to it.
const log = (text) => () => console.log(text);
process.on('uncaughtException', (error, origin) => console.log('caught', error.message, origin));
process.on('unhandledRejection', (reason) => console.log('unhandled', reason));
process.on('rejectionHandled', log('handled late'));

Promise.resolve().then(() => {
  console.log('promise');
  process.nextTick(log('tick from promise'));
  queueMicrotask(log('microtask from promise'));
});
queueMicrotask(() => {
  throw new Error('from a microtask');
});
queueMicrotask(log('microtask after the throw'));
process.nextTick(
  (a, b) => {
    console.log('tick', a, b);
    process.nextTick(log('nested tick'));
  },
  1,
  2,
);
const late = Promise.reject('late');
const inTime = Promise.reject('in time');
process.nextTick(() => inTime.catch(log('handled in time')));

setTimeout(() => {
  console.log('first timer');
  late.catch(() => {});
  process.nextTick(log('tick between timers'));
  Promise.resolve().then(log('promise between timers'));
}, 1);
setTimeout(() => {
  console.log('second timer');
  setTimeout(afterImmediates, 1);
  setImmediate(() => {
    console.log('first immediate');
    clearImmediate(cleared);
    process.nextTick(log('tick between immediates'));
  });
  const cleared = setImmediate(log('cleared immediate'));
  setImmediate(() => {
    throw new Error('from an immediate');
  });
  setImmediate(console.log, 'last immediate', 3);
}, 1);

function afterImmediates() {
  let runs = 0;
  const interval = setInterval(function () {
    console.log('interval', ++runs, this === interval);
    if (runs === 3) clearInterval(+interval);
    throw new Error('from an interval');
  }, 1);
  setTimeout(log('unreferenced timer'), 1e6).unref();
}

let revivals = 0;
process.on('beforeExit', (code) => {
  console.log('beforeExit', code);
  if (revivals++ === 0) setImmediate(() => (process.exitCode = 3));
});
process.on('exit', (code) => {
  console.log('exit', code);
  process.nextTick(log('tick at exit'));
  Promise.resolve().then(log('promise at exit'));
  setTimeout(log('timer at exit'));
});
