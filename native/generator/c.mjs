// Writes the exported functions and the upcalls.
import { isPointer } from './declarations.mjs';

/** @typedef {import('./declarations.mjs').Declaration} Declaration */

const BANNER = '/* Generated from functions.def. */';

/** @type {(d: Declaration, envType?: string) => string} */
const signature = (d, envType = 'napi_env') =>
  [`${envType} env`, ...d.parameters.map(({ type, name }) => `${type} ${name}`)].join(', ');

/** @param {Declaration} d */
const forwarded = (d) => ['env', ...d.parameters.map(({ name }) => name)].join(', ');

/**
 * @param {Declaration[]} declarations
 * @param {string} abi
 */
export function header(declarations, abi) {
  const exported = declarations.filter((d) => !d.internal);
  return `${BANNER}
#ifndef GANGWAY_FUNCTIONS_H
#define GANGWAY_FUNCTIONS_H
#define GW_ABI 0x${abi}
typedef enum {
${declarations.map((d) => `  GW_${d.name},`).join('\n')}
  GW_FUNCTION_COUNT
} gw_function;
${exported
  .filter((d) => d.inC)
  .map((d) => `napi_status gw_${d.stem}(${signature(d)});`)
  .join('\n')}
${exported
  .filter((d) => d.topic)
  .map((d) => `napi_status java_${d.stem}(${signature(d)});`)
  .join('\n')}
#endif
`;
}

/** @param {Declaration} d */
function upcall(d) {
  const words = d.parameters.map(({ type, name }) =>
    type === 'double' ? `gw_double_bits(${name})` : `(uint64_t)${name}`,
  );
  const disturbs = d.attributes.has('js') || d.attributes.has('disturbs');
  return `napi_status java_${d.stem}(${signature(d)}) {
  const uint64_t arguments[] = {${words.join(', ') || '0'}};
  return gw_upcall(env, GW_${d.name}, arguments, ${disturbs});
}`;
}

/** @param {Declaration} d */
function exportedFunction(d) {
  const required = d.parameters.filter((parameter) => isPointer(parameter) && !d.optional.includes(parameter.name));
  const checks = [
    d.attributes.has('js') && 'if (GW_UNLIKELY(env->refusal != napi_ok)) return env->refusal;',
    d.attributes.has('throw') && 'if (env->exception_pending) return napi_pending_exception;',
    ...required.map(({ name }) => `if (GW_UNLIKELY(${name} == NULL)) return napi_invalid_arg;`),
  ];
  const handles = d.parameters.filter(({ type }) => type === 'napi_value').map(({ name }) => name);
  const recorder = d.attributes.has('unrecorded') ? 'gw_record_unless_asked' : 'gw_record';
  /** @param {string} status */
  const recorded = (status) => (d.attributes.has('keeps-error') ? status : `${recorder}(env, ${status})`);
  return `static inline napi_status checked_${d.stem}(${signature(d)}) {
${checks
  .filter(Boolean)
  .map((check) => `  ${check}\n`)
  .join('')}  return ${d.inC ? 'gw' : 'java'}_${d.stem}(${forwarded(d)});
}
static GW_COLD napi_status watched_${d.stem}(${signature(d)}) {
  const napi_value handles[] = {${handles.join(', ') || 'NULL'}};
  uint64_t start;
  napi_status status = gw_watch_enter(env, GW_${d.name}, handles, ${handles.length}, &start);
  if (status == napi_ok) status = checked_${d.stem}(${forwarded(d)});
  status = ${recorded('status')};
  gw_watch_exit(env, GW_${d.name}, status, start);
  return status;
}
__attribute__((flatten)) napi_status ${d.name}(${signature(d, d.envType)}) {
  if (GW_UNLIKELY(env == NULL)) return napi_invalid_arg;
  if (GW_UNLIKELY(env->watched)) return watched_${d.stem}(${forwarded(d)});
  return ${recorded(`checked_${d.stem}(${forwarded(d)})`)};
}`;
}

/** @param {Declaration[]} declarations */
export function source(declarations) {
  /** @param {Declaration} d */
  const row = (d) =>
    `  {"${d.name}", ${!d.bare}, ${d.bare || d.attributes.has('any-thread')}, ${d.envType !== 'napi_env'}},`;
  return `${BANNER}
#include "gangway.h"

const gw_function_info gw_functions[] = {
${declarations.map(row).join('\n')}
};

${declarations
  .filter((d) => d.topic)
  .map(upcall)
  .join('\n\n')}

${declarations
  .filter((d) => !d.bare && !d.internal)
  .map(exportedFunction)
  .join('\n\n')}
`;
}

/**
 * Linker options that fail the link if any declared function is left undefined.
 * @param {Declaration[]} declarations
 */
export function linkerOptions(declarations) {
  return declarations
    .filter((d) => !d.internal)
    .map((d) => `--require-defined=${d.name}\n`)
    .join('');
}
