const { invoke, must, NULL, summary, trace } = require('../fixtures/calls.cjs');
const { show, showProperty } = require('../fixtures/support.cjs');

const parent = Object.create(null, {
  inherited: { value: 1, enumerable: true, writable: true, configurable: true },
  shadowed: { value: 1, enumerable: true, writable: true, configurable: true },
  hiddenAbove: { value: 1 },
  7: { value: 1, enumerable: true },
});
const child = Object.create(parent, {
  plain: { value: 1, enumerable: true, writable: true, configurable: true },
  shadowed: { value: 1, writable: true },
  readOnly: { value: 1, enumerable: true, configurable: true },
  accessor: { get: () => 1, enumerable: true },
  [Symbol('symbol')]: { value: 1, enumerable: true, writable: true },
  4294967295: { value: 1, enumerable: true },
  4294967294: { value: 1, enumerable: true },
  2: { value: 1, enumerable: true, writable: true, configurable: true },
});
trace.napi_get_property_names(child);
for (const mode of [0, 1]) {
  for (const filter of [0, 1, 2, 4, 7, 8, 16, 18, 24]) trace.napi_get_all_property_names(child, mode, filter, 0);
  trace.napi_get_all_property_names(child, mode, 2, 1);
}
trace.napi_get_all_property_names(child, 2, 0, 0);
trace.napi_get_all_property_names(child, 0, 0, 2);
for (const target of [Object.assign([], { 0: 1, 2: 1 }), 'ab', new Uint8Array(2)])
  trace.napi_get_all_property_names(target, 1, 0, 0);

const accesses = [
  ['napi_get_property', 'key'],
  ['napi_set_property', 'key', 2],
  ['napi_has_property', 'key'],
  ['napi_has_own_property', 'key'],
  ['napi_delete_property', 'key'],
  ['napi_get_named_property', 'key'],
  ['napi_set_named_property', 'key', 2],
  ['napi_has_named_property', 'key'],
  ['napi_get_element', 0],
  ['napi_set_element', 0, 2],
  ['napi_has_element', 0],
  ['napi_delete_element', 0],
  ['napi_get_property_names'],
  ['napi_get_all_property_names', 1, 0, 0],
  ['napi_get_prototype'],
  ['napi_object_freeze'],
  ['napi_object_seal'],
];
const refuse = () => {
  throw 'refused';
};
for (const [name, ...args] of accesses) {
  const traps = new Set();
  const watched = new Proxy({ key: 1, 0: 1 }, new Proxy({}, { get: (_, trap) => void traps.add(trap) }));
  const targets = {
    frozen: Object.freeze({ key: 1, 0: 1 }),
    'throwing accessor': Object.defineProperties(
      {},
      { key: { get: refuse, set: refuse }, 0: { get: refuse, set: refuse } },
    ),
    'throwing proxy': new Proxy({}, new Proxy({}, { get: () => refuse })),
    proxy: watched,
  };
  for (const [label, target] of Object.entries(targets))
    console.log(`${name} on ${label}: ${summary(invoke(name, [target, ...args]))}`);
  console.log(`${name} ran traps: ${[...traps].sort()}`);
}

trace.napi_get_property({ key: 1 }, { toString: () => 'key' });
trace.napi_get_property({}, { toString: refuse });
trace.napi_get_named_property(['first'], '0');
trace.napi_get_named_property({ 'clé😀': 1 }, 'clé😀');
trace.napi_get_named_property('abc', 'length');
trace.napi_has_own_property(child, 'inherited');
trace.napi_delete_property(child, 'inherited');
const sparse = [];
must.napi_set_element(sparse, 2 ** 32 - 2, 'last');
must.napi_set_element(sparse, 2 ** 32 - 1, 'beyond');
console.log(
  `length ${must.napi_get_array_length(sparse)}, keys ${Object.keys(sparse)}, ${must.napi_get_element(sparse, 2 ** 32 - 1)}`,
);
console.log('a new array has holes:', !(0 in must.napi_create_array_with_length(2)));
const sealed = { key: 1 };
must.napi_object_seal(sealed);
console.log('sealed', Object.isSealed(sealed), 'frozen', Object.isFrozen(sealed));

const made = trace.node_api_create_object_with_properties(
  parent,
  ['b', Symbol.iterator, '1', 'b', '__proto__'],
  [1, 2, 3, 4, 5],
  5,
);
console.log(Object.getPrototypeOf(made) === parent, ...Reflect.ownKeys(made).map((key) => showProperty(made, key)));
trace.node_api_create_object_with_properties(null, [5], [1], 1);
trace.node_api_create_object_with_properties(NULL, NULL, NULL, 0);
const moved = {};
trace.node_api_set_prototype(moved, parent);
console.log('inherits after the change:', moved.inherited);
trace.node_api_set_prototype(parent, moved);
trace.node_api_set_prototype(Object.freeze({}), parent);

const tag = BigUint64Array.of(2n ** 64n - 1n, 0n);
for (const target of [Object.freeze({}), must.napi_create_external(1, NULL, NULL), new Proxy({}, {})]) {
  trace.napi_type_tag_object(target, tag);
  trace.napi_type_tag_object(target, tag);
  const checks = [
    [target, tag],
    [target, tag.toReversed()],
    [target, BigUint64Array.of(tag[0], 1n)],
  ];
  console.log(
    `matches: ${checks.map((check) => must.napi_check_object_type_tag(...check))}, keys ${show(Reflect.ownKeys(target))}`,
  );
}
const tagged = {};
must.napi_type_tag_object(tagged, tag);
trace.napi_check_object_type_tag(Object.create(tagged), tag);
const zeroTagged = {};
trace.napi_check_object_type_tag(zeroTagged, new BigUint64Array(2));
trace.napi_type_tag_object(zeroTagged, new BigUint64Array(2));
trace.napi_check_object_type_tag(zeroTagged, new BigUint64Array(2));
