// Making and calling functions, scripts and promises.
'use strict';
const { addon, AUTO_LENGTH, must, NULL, trace } = require('../fixtures/calls.cjs');
const { attempt, show, showProperty, turn } = require('../fixtures/support.cjs');

const echo = must.napi_create_function('écho', AUTO_LENGTH, addon.echo, 42);
console.log(showProperty(echo, 'name'), showProperty(echo, 'length'), showProperty(echo, 'prototype'));
console.log(
  'native source text:',
  String(echo).includes('[native code]'),
  'constructor:',
  echo.prototype.constructor === echo,
);
trace.napi_create_function('truncated', 5, addon.echo, 0);
trace.napi_create_function(NULL, AUTO_LENGTH, addon.echo, 0);
for (const receiver of [undefined, null, 1, 'text', []])
  console.log(`this ${show(receiver)}: ${show(echo.call(receiver, 'one'))}`);
console.log(show(echo(...Array.from({ length: 5000 }, (_, i) => i))));
console.log(show(new echo(1, 2, 3)), show(Reflect.construct(echo, [], Map)), show(new (echo.bind(null, 'bound'))()));

function strict(...args) {
  return [this, ...args];
}
for (const receiver of [undefined, null, 1]) {
  trace.napi_call_function(receiver, strict, 2, ['a', 2n]);
  trace.napi_make_callback(NULL, receiver, strict, 0, NULL);
}
trace.napi_call_function(null, new Proxy(strict, {}), 1, [1, 2]);
trace.napi_call_function(null, class Point {}, 0, NULL);
trace.napi_call_function(null, async () => {}, 0, NULL);
for (const constructor of [class Point {}, () => {}, Symbol, Date.bind(null), echo])
  trace.napi_new_instance(constructor, 1, [1]);

class Even {
  static [Symbol.hasInstance] = (value) => value % 2 === 0;
}
class Hostile {
  static [Symbol.hasInstance]() {
    throw 'refused';
  }
}
for (const pair of [
  [2, Even],
  [3, Even],
  [{}, Hostile],
  [{}, () => {}],
  [[], Array.bind(null)],
  [{}, { [Symbol.hasInstance]: () => true }],
]) {
  trace.napi_instanceof(...pair);
}

const scripts = [
  '',
  'this',
  'typeof require',
  'var fromVar = 1; let fromLet = 2',
  'fromLet',
  'let fromLet',
  '1 +',
  'throw 5',
  'return 1',
  '#!shebang\n3',
];
for (const script of scripts) trace.napi_run_script(script);
console.log(showProperty(globalThis, 'fromVar'), showProperty(globalThis, 'fromLet'));

const external = must.napi_create_external(2n ** 64n - 1n, NULL, NULL);
console.log(
  'external:',
  typeof external,
  show(Reflect.ownKeys(external)),
  attempt(() => Object.getPrototypeOf(external)),
);
trace.napi_get_value_external(external);
console.log('module file name:', must.node_api_get_module_file_name().split('/').at(-1));

async function promises() {
  process.on('unhandledRejection', (reason) => console.log('unhandled rejection:', reason));
  const thenable = { then: (resolve) => resolve('from a thenable') };
  for (const [settle, value] of [
    ['resolve', 1],
    ['resolve', thenable],
    ['resolve', Promise.reject(2)],
    ['reject', thenable],
    ['resolve', 'itself'],
  ]) {
    const [deferred, promise] = must.napi_create_promise();
    const settled = promise.then(
      (result) => `fulfilled ${show(result)}`,
      (reason) => `rejected ${show(reason)}`,
    );
    must[`napi_${settle}_deferred`](deferred, value === 'itself' ? promise : value);
    console.log(`${settle} with ${show(value)}: ${await settled}`);
  }
  must.napi_reject_deferred(must.napi_create_promise()[0], 'nobody listens');
  await turn();
  trace.napi_is_promise(thenable);
  trace.napi_is_promise(new (class extends Promise {})(() => {}));
}
promises();
