// Each function with good arguments, a NULL env, each pointer NULL in turn, and an exception pending.
const { invoke, modes, NULL, parameters, summary } = require('../fixtures/calls.cjs');
const validArguments = require('../fixtures/valid-arguments.cjs');

// Node dereferences these without a check, so they have no behaviour to match.
const unchecked = new Set([
  'napi_resolve_deferred NULL #1',
  'napi_reject_deferred NULL #1',
  'napi_create_external_arraybuffer NULL #1',
  'node_api_create_external_sharedarraybuffer NULL #1',
  'napi_create_external_buffer NULL #2',
  'napi_create_buffer_copy NULL #2',
]);

// What these give depends on the machine.
const unpredictable = new Set(['napi_adjust_external_memory', 'node_api_get_module_file_name']);

const messages = new Map();
function report(name, label, args, mode) {
  if (unchecked.has(`${name} ${label}`)) return;
  const result = invoke(name, args, mode);
  if (unpredictable.has(name)) result.outputs = [];
  messages.set(result.lastStatus, result.message);
  console.log(`${name} ${label}: ${summary(result)}`);
}

for (const [name, kinds] of Object.entries(parameters)) {
  const valid = validArguments[name];
  report(name, 'valid', valid());
  report(name, 'NULL env', valid(), modes.nullEnv);
  report(name, 'pending', valid(), modes.pending);
  kinds.forEach((kind, position) => {
    if (kind !== 'N' && kind !== 'D')
      report(name, `NULL #${position + 1}`, Object.assign(valid(), { [position]: NULL }));
  });
  // Shows which of the two checks comes first.
  if (kinds[0] === 'V') report(name, 'pending, NULL #1', Object.assign(valid(), { 0: NULL }), modes.pending);
}
for (const [status, message] of messages) console.log(`message of ${status}: ${String(message)}`);
