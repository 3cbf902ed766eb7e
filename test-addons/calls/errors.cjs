const { invoke, must, NULL, trace } = require('../fixtures/calls.cjs');
const { showProperty } = require('../fixtures/support.cjs');

function describe(error) {
  const [heading, frame] = error.stack.split('\n');
  console.log(`${error.constructor.name}: ${showProperty(error, 'message')}; ${showProperty(error, 'code')}`);
  console.log(
    `  stack begins "${heading}", has frames: ${frame.startsWith('    at ')}, names this file: ${error.stack.includes('errors.cjs')}`,
  );
}
for (const name of ['napi_%_error', 'napi_%_type_error', 'napi_%_range_error', 'node_api_%_syntax_error']) {
  for (const code of ['E_CODÉ', NULL]) {
    describe(must[name.replace('%', 'create')](code, 'créé'));
    describe(invoke(name.replace('%', 'throw'), [code, 'lancé']).exception);
  }
}
describe(must.napi_create_error('', ''));

const Original = TypeError;
globalThis.TypeError = function Replaced() {};
console.log('the intrinsic constructor is used:', must.napi_create_type_error(NULL, 'x') instanceof Original);
globalThis.TypeError = Original;

Object.defineProperty(RangeError.prototype, 'code', {
  set(code) {
    console.log(`code is assigned: ${code}`);
  },
  configurable: true,
});
must.napi_create_range_error('E_SET', 'x');
delete RangeError.prototype.code;

class Custom extends Error {}
for (const value of [new Custom(), new AggregateError([]), Object.create(Error.prototype), new Proxy(new Error(), {})])
  trace.napi_is_error(value);

for (const thrown of [undefined, null, 0, new Custom()]) {
  const { status, threw, exception } = invoke('napi_call_function', [
    null,
    () => {
      throw thrown;
    },
    0,
    NULL,
  ]);
  console.log(`a callee throws ${String(thrown)}: ${status}, pending ${threw}, same value ${exception === thrown}`);
}
const hostile = {
  [Symbol.toPrimitive]() {
    throw 'refused';
  },
};
trace.napi_coerce_to_number(hostile);
trace.napi_coerce_to_string(hostile);
trace.napi_coerce_to_bool(hostile);
trace.napi_call_function(
  null,
  function recurse() {
    recurse();
  },
  0,
  NULL,
);
trace.napi_call_function(null, () => invoke('napi_throw', ['inner']).exception, 0, NULL);
