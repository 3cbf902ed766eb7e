/* A handle scope is a saved height of the slot stack. Closing one never raises the top, or releases a constant. */
#include "gangway.h"

napi_status gw_open_handle_scope(napi_env env, napi_handle_scope *result) {
  env->runtime->open_scopes++;
  *result = (napi_handle_scope)env->runtime->top;
  return napi_ok;
}

static napi_status close_scope(napi_env env, napi_value height) {
  gw_runtime *runtime = env->runtime;
  if (runtime->open_scopes == 0) return napi_handle_scope_mismatch;
  runtime->open_scopes--;
  /* Otherwise an outer scope was closed first, and has released these slots already. */
  if (height <= runtime->top && height >= runtime->slots + GW_CONSTANT_COUNT) {
    if (GW_UNLIKELY(runtime->watched & GW_CHECK)) {
      gw_check_release(runtime, height);
    } else {
      runtime->top = height;
    }
  }
  return napi_ok;
}

napi_status gw_close_handle_scope(napi_env env, napi_handle_scope scope) { return close_scope(env, (napi_value)scope); }

/* An escapable scope is the slot below it, which belongs to the outer scope and receives the escapee. */
napi_status gw_open_escapable_handle_scope(napi_env env, napi_escapable_handle_scope *result) {
  napi_value reserved = gw_push(env, napi_undefined, GW_UNESCAPED, 1);
  if (GW_UNLIKELY(reserved == NULL)) return napi_generic_failure;
  env->runtime->open_scopes++;
  *result = (napi_escapable_handle_scope)reserved;
  return napi_ok;
}

napi_status gw_close_escapable_handle_scope(napi_env env, napi_escapable_handle_scope scope) {
  return close_scope(env, (napi_value)scope + 1);
}

napi_status gw_escape_handle(napi_env env, napi_escapable_handle_scope scope, napi_value escapee, napi_value *result) {
  napi_value reserved = (napi_value)scope;
  if (reserved->form != GW_UNESCAPED) return napi_escape_called_twice;
  if (escapee->type > napi_number) return java_escape_handle(env, scope, escapee, result);
  *reserved = *escapee;
  *result = reserved;
  return napi_ok;
}
