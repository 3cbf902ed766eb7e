const EventEmitter = require('node:events');
const { inherits } = require('node:util');

function attempt(body) {
  try {
    body();
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

async function main() {
  const emitter = new EventEmitter();
  const second = () => console.log('second');
  emitter.on('removeListener', (name) => console.log('removed', name));
  emitter.once('go', () => emitter.off('go', second).on('go', () => console.log('added meanwhile')));
  emitter.on('go', second).prependListener('go', (value) => console.log('first', value));
  console.log(
    emitter.emit('go', 1),
    emitter.emit('go', 2),
    emitter.emit('other'),
    emitter.eventNames(),
    emitter.listenerCount('go'),
  );
  attempt(() => emitter.emit('error', { reason: 1 }));
  attempt(() => emitter.on('go', 'text'));

  function Old() {}
  inherits(Old, EventEmitter);
  new Old().on('go', second);
  console.log('shared between instances:', new Old().emit('go'));

  const warned = EventEmitter.once(process, 'warning');
  new EventEmitter().setMaxListeners(1).on('x', second).on('x', second);
  console.log((await warned)[0].message);

  const capturing = new EventEmitter({ captureRejections: true }).on('go', () => Promise.reject(new Error('captured')));
  capturing.emit('go');
  console.log((await EventEmitter.once(capturing, 'error'))[0].message);

  const values = EventEmitter.on(emitter, 'value', { close: ['end'] });
  for (const name of ['value', 'value', 'end', 'value']) emitter.emit(name, name.length);
  console.log(await Array.fromAsync(values));

  const target = new EventTarget();
  const removal = new AbortController();
  target.addEventListener('ping', (event) => console.log('heard', event.detail, event.target === target), {
    signal: removal.signal,
  });
  target.addEventListener('ping', { handleEvent: (event) => event.preventDefault() }, { once: true });
  console.log(target.dispatchEvent(new CustomEvent('ping', { detail: 5, cancelable: true })));
  removal.abort();
  console.log(
    target.dispatchEvent(new Event('ping', { cancelable: true })),
    EventEmitter.getEventListeners(target, 'ping'),
  );
  const { reason } = removal.signal;
  console.log(
    removal,
    reason.name,
    reason.code,
    reason instanceof DOMException,
    reason instanceof Error,
    String(reason),
  );

  const controller = new AbortController();
  const combined = AbortSignal.any([AbortSignal.any([controller.signal]), new AbortController().signal]);
  combined.onabort = (event) => console.log('onabort', event.isTrusted, combined.reason);
  const waiting = EventEmitter.once(emitter, 'never', { signal: combined });
  controller.abort('why');
  await waiting.catch((error) => console.log(error.code, error.cause, emitter.listenerCount('never')));
  attempt(() => new AbortSignal());

  const alive = setInterval(() => {}, 1000);
  const timeout = AbortSignal.timeout(1);
  await EventEmitter.once(timeout, 'abort');
  clearInterval(alive);
  console.log(
    timeout.reason.name,
    typeof Symbol.asyncDispose,
    Reflect.ownKeys(EventEmitter.addAbortListener(timeout, () => {})),
  );
}
main();
