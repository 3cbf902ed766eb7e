// Flags: --expose-gc
const { addon: calls, must, NULL, trace } = require('../fixtures/calls.cjs');
const { collectUntil, load } = require('../fixtures/support.cjs');

const addon = load('lifetimes');
console.log(addon.scopes());
console.log(
  'handles survive a collection:',
  addon.sumOfHandles(20000, () => gc()),
);

const before = must.napi_adjust_external_memory(1 << 20);
console.log('external memory moves by', must.napi_adjust_external_memory(-(1 << 20)) - before);
must.napi_set_instance_data(1, calls.finalize, 20);
must.napi_set_instance_data(2, NULL, NULL);
console.log('replaced instance data:', must.napi_get_instance_data(), 'finalized', calls.timesFinalized(20));

const target = {};
trace.napi_unwrap(target);
trace.napi_remove_wrap(target);
trace.napi_wrap(target, 1, NULL, NULL, NULL);
trace.napi_wrap(target, 2, NULL, NULL, NULL);
trace.napi_remove_wrap(target);
trace.napi_wrap(target, NULL, NULL, NULL, NULL);
trace.napi_unwrap(target);

const isEmpty = (reference) => must.napi_get_reference_value(reference) === NULL;
const counts = (...counters) => counters.map((counter) => calls.timesFinalized(counter)).join();

function makeGarbage() {
  const many = {};
  must.napi_wrap(many, 0, calls.finalize, 1, NULL);
  must.napi_add_finalizer(many, 0, calls.finalize, 2, NULL);
  must.napi_add_finalizer(many, 0, calls.finalize, 2, NULL);
  must.napi_add_finalizer(() => {}, 0, calls.finalize, 3, NULL);
  must.napi_create_external(0, calls.finalize, 4);
  must.napi_delete_reference(must.napi_add_finalizer({}, 0, calls.finalize, 5));
  const unwrapped = {};
  must.napi_wrap(unwrapped, 0, calls.finalize, 6, NULL);
  must.napi_remove_wrap(unwrapped);
  const pinned = must.napi_wrap({}, 0, calls.finalize, 7);
  must.napi_reference_ref(pinned);
  return {
    pinned,
    weak: must.napi_create_reference({}, 0),
    weakSymbol: must.napi_create_reference(Symbol('local'), 0),
    registered: must.napi_create_reference(Symbol.for('registered'), 0),
  };
}

async function main() {
  const { pinned, weak, weakSymbol, registered } = makeGarbage();
  await collectUntil(() => counts(1, 2, 3, 4) === '1,2,1,1' && isEmpty(weak) && isEmpty(weakSymbol));
  console.log(`finalized: ${counts(1, 2, 3, 4)}; cancelled or pinned: ${counts(5, 6, 7)}`);
  for (const reference of [weak, weakSymbol, registered]) trace.napi_get_reference_value(reference);
  trace.napi_reference_ref(weak);
  trace.napi_reference_unref(weak);
  trace.napi_reference_unref(pinned);
  trace.napi_reference_unref(pinned);
  console.log('unpinned and finalized:', await collectUntil(() => counts(7) === '1'), isEmpty(pinned));
  trace.napi_delete_reference(pinned);

  let heard;
  (() => addon.watch({}, (line) => (heard = line)))();
  await collectUntil(() => heard);
  console.log(heard);

  must.node_api_post_finalizer(calls.finalize, 0, 8);
  console.log('a posted finalizer waits:', counts(8), 'then runs:', await collectUntil(() => counts(8) === '1'));
  console.log(`none ran again: ${counts(1, 2, 3, 4, 7, 8)}`);
}
main();
