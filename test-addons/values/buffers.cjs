// Flags: --expose-gc
const { addon, invoke, must, NULL, trace } = require('../fixtures/calls.cjs');
const { collectUntil, hex, show } = require('../fixtures/support.cjs');

const bytesOf = (value) => (ArrayBuffer.isView(value) ? value : new Uint8Array(value));
function checkShared(label, address, value) {
  const bytes = bytesOf(value);
  addon.writeByte(address, 1, 0x11);
  bytes[2] = 0x22;
  console.log(
    `${label}: ${show(value)}, script sees ${bytes[1].toString(16)}, addon sees ${addon.readByte(address, 2).toString(16)}`,
  );
}
for (const name of ['napi_create_arraybuffer', 'napi_create_buffer', 'node_api_create_sharedarraybuffer']) {
  checkShared(name, ...must[name](4));
  console.log(`${name} of nothing: ${show(must[name](0, NULL))}`);
}
console.log('a new ArrayBuffer is zeroed:', hex(bytesOf(must.napi_create_arraybuffer(8, NULL))));
const original = Uint8Array.of(1, 2, 3, 4);
checkShared('napi_create_buffer_copy', ...must.napi_create_buffer_copy(4, original));
console.log('the source of the copy:', hex(original));
trace.napi_create_buffer_copy(0, NULL, NULL);
trace.napi_create_external_buffer(0, NULL, NULL, NULL);
trace.napi_create_external_arraybuffer(NULL, 0, NULL, NULL);

const store = new ArrayBuffer(32);
const [base] = must.napi_get_arraybuffer_info(store);
for (let type = 0; type <= 11; type++) {
  const view = must.napi_create_typedarray(type, 2, store, 8);
  const [readType, length, data, buffer, offset] = must.napi_get_typedarray_info(view);
  console.log(
    `${show(view)}: type ${readType}, length ${length}, at ${data - base} = ${offset}, same store ${buffer === store}`,
  );
  trace.napi_create_typedarray(type, 1, store, 1);
  trace.napi_create_typedarray(type, 32, store, 8);
}
trace.napi_create_typedarray(99, 1, store, 0);
for (const [offset, length] of [
  [0, 32],
  [32, 0],
  [1, 32],
  [33, 0],
]) {
  trace.napi_create_typedarray(1, length, store, offset);
  trace.napi_create_dataview(length, store, offset);
  trace.node_api_create_buffer_from_arraybuffer(store, offset, length);
}
checkShared(
  'node_api_create_buffer_from_arraybuffer',
  base + 4n,
  must.node_api_create_buffer_from_arraybuffer(store, 4, 4),
);
for (const view of [new DataView(store, 6, 3), new Float64Array(store, 8, 2), Buffer.from(store, 5, 7)]) {
  const [data, length] = must.napi_get_buffer_info(view);
  console.log(`napi_get_buffer_info(${show(view)}): at ${data - base}, length ${length}`);
}
const shared = new Uint8Array(new SharedArrayBuffer(8), 2);
checkShared('a view of shared memory', must.napi_get_typedarray_info(shared)[2], shared);

const resizable = new ArrayBuffer(4, { maxByteLength: 16 });
const tracking = new Uint8Array(resizable);
resizable.resize(12);
trace.napi_get_arraybuffer_info(resizable);
trace.napi_get_typedarray_info(tracking);

const views = [new Uint8Array(store, 4), new DataView(store, 4)];
trace.napi_detach_arraybuffer(store);
console.log('detached:', store.detached, store.byteLength, views[0].length);
trace.napi_detach_arraybuffer(store);
trace.napi_is_detached_arraybuffer(store);
trace.napi_is_detached_arraybuffer(new ArrayBuffer(0));
trace.napi_get_arraybuffer_info(store);
console.log('view lengths:', must.napi_get_typedarray_info(views[0])[1], must.napi_get_dataview_info(views[1])[0]);
const source = new ArrayBuffer(4);
const transferred = source.transfer();
trace.napi_is_detached_arraybuffer(source);
checkShared('transferred', must.napi_get_arraybuffer_info(transferred)[0], transferred);

const makers = [
  (memory, counter) => must.napi_create_external_arraybuffer(memory, 4, addon.finalize, counter),
  (memory, counter) => must.napi_create_external_buffer(4, memory, addon.finalize, counter),
  (memory, counter) => must.node_api_create_external_sharedarraybuffer(memory, 4, addon.finalizeWithoutEnv, counter),
];
function viewsOfExternalMemory() {
  return makers.map((make, i) => {
    const memory = addon.allocate(4);
    const value = make(memory, i + 1);
    checkShared('external', memory, value);
    make(addon.allocate(4), 10);
    return bytesOf(value).subarray(1);
  });
}
async function externalLifetimes() {
  const counts = () => [1, 2, 3].map((counter) => addon.timesFinalized(counter));
  const kept = viewsOfExternalMemory();
  await collectUntil(() => addon.timesFinalized(10) === 3);
  console.log(
    `unreachable ones finalized: ${addon.timesFinalized(10)}; those with a live view: ${counts()} of ${kept.length}`,
  );
  kept.fill(undefined);
  await collectUntil(() => counts().every(Boolean));
  console.log(`once the views are gone: ${counts()}`);

  globalThis.detached = makers[0](addon.allocate(4), 4);
  console.log('detaching external memory:', invoke('napi_detach_arraybuffer', [globalThis.detached]).status);
  console.log('releases it while the object lives:', await collectUntil(() => addon.timesFinalized(4) === 1));
}
externalLifetimes();
