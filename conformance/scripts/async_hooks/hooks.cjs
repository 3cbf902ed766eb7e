// The life of each kind of resource, as hooks see it.
const {
  AsyncResource,
  createHook,
  executionAsyncId,
  executionAsyncResource,
  triggerAsyncId,
} = require('node:async_hooks');
const fs = require('node:fs');

console.log(executionAsyncId(), triggerAsyncId());

const lives = new Map();
let label;
const note = (event) => (id) => lives.get(id)?.push(event);
const hook = createHook({
  init(id, type, trigger) {
    if (label) lives.set(id, [label, type, `from ${lives.get(trigger)?.[0] ?? trigger}`]);
    label = undefined;
  },
  before: note('before'),
  after: note('after'),
  destroy: note('destroy'),
  promiseResolve: note('resolve'),
}).enable();

function watch(name, start) {
  label = name;
  return start();
}
const running = () =>
  lives.get(executionAsyncId()).push(`runs, caused by ${lives.get(triggerAsyncId())?.[0] ?? triggerAsyncId()}`);

watch('tick', () => process.nextTick(running));
watch('microtask', () => queueMicrotask(running));
clearTimeout(watch('cleared', () => setTimeout(running, 1)));
watch('stat', () => fs.stat(__filename, running));
const timer = watch('timer', () =>
  setTimeout(() => {
    lives.get(executionAsyncId()).push(executionAsyncResource() === timer);
    watch('immediate', () => setImmediate(running));
  }, 1),
);
const promise = watch('promise', () => Promise.resolve());
watch('reaction', () => promise.then(running));

const resource = watch('custom', () => new AsyncResource('Custom', { triggerAsyncId: 77 }));
resource.runInAsyncScope(running);
const add = resource.bind(function (a, b) {
  return [this.name, a + b, executionAsyncResource() === resource];
});
console.log(add.length, add.call({ name: 'receiver' }, 1, 2), resource.triggerAsyncId(), executionAsyncId());
resource.emitDestroy();

for (const misuse of [() => createHook({ init: 1 }), () => new AsyncResource(), () => new AsyncResource('Bad', -2)]) {
  try {
    misuse();
  } catch (error) {
    console.log(error.code);
  }
}

process.on('exit', () => {
  hook.disable();
  for (const life of lives.values())
    console.log(life.filter((event) => life[1] !== 'PROMISE' || event !== 'destroy').join(', '));
});
