// Each value parameter of each function, given each kind of value. Kinds with one outcome share a line.
const { invoke, must, NULL, parameters, summary } = require('../fixtures/calls.cjs');
const validArguments = require('../fixtures/valid-arguments.cjs');

const kinds = {
  undefined: () => undefined,
  null: () => null,
  boolean: () => true,
  number: () => 2.5,
  string: () => '1',
  symbol: () => Symbol('s'),
  bigint: () => 3n,
  object: () => ({}),
  array: () => [7],
  function: () => Object.assign(function sample() {}, { toString: () => 'source' }),
  external: () => must.napi_create_external(5, NULL, NULL),
  error: () => new RangeError('sample'),
  date: () => Object.assign(new Date(9), { toString: () => 'date' }),
  promise: () => Promise.resolve(),
  boxed: () => Object(4),
  proxy: () => new Proxy([7], {}),
  arraybuffer: () => new ArrayBuffer(8),
  shared: () => new SharedArrayBuffer(8),
  typedarray: () => new Uint16Array(4),
  dataview: () => new DataView(new ArrayBuffer(8)),
};

// Node aborts on these, so they have no behaviour to match.
const unchecked = new Set([
  'node_api_create_object_with_properties #1 undefined',
  'node_api_create_object_with_properties #1 boolean',
  'node_api_create_object_with_properties #1 number',
  'node_api_create_object_with_properties #1 string',
  'node_api_create_object_with_properties #1 symbol',
  'node_api_create_object_with_properties #1 bigint',
  'node_api_create_object_with_properties #1 external',
  'node_api_set_prototype #2 external',
  'napi_wrap #1 external',
]);

const messages = new Map();
for (const [name, parameterKinds] of Object.entries(parameters)) {
  parameterKinds.forEach((parameterKind, position) => {
    if (parameterKind !== 'V') return;
    const label = `${name} #${position + 1}`;
    const outcomes = new Map();
    for (const [kind, make] of Object.entries(kinds)) {
      if (unchecked.has(`${label} ${kind}`)) continue;
      const result = invoke(name, Object.assign(validArguments[name](), { [position]: make() }));
      const outcome = summary(result);
      messages.set(result.lastStatus, result.message);
      outcomes.set(outcome, [...(outcomes.get(outcome) ?? []), kind]);
    }
    for (const [outcome, names] of outcomes)
      console.log(`${label} ${outcomes.size > 1 ? names.join(' ') : 'any'}: ${outcome}`);
  });
}
for (const [status, message] of messages) console.log(`message of ${status}: ${String(message)}`);
