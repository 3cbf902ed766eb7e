/* The way into addon code, and what a callback asks about its call. */
#include "gangway.h"

static inline napi_value enter(napi_env env, addon_code code, void *a, void *b, void *c, bool watched, bool returns) {
  gw_runtime *runtime = env->runtime;
  uint32_t open_scopes = runtime->open_scopes;
  uint64_t start = watched ? gw_trace_now() : 0;
  bool checked = watched && (env->watched & GW_CHECK);
  napi_value callers_slot = checked && gw_is_live(runtime, runtime->top - 1) ? runtime->top - 1 : NULL;
  env->last_error.error_code = napi_ok;
  napi_value result = code(env, a, b, c);
  bool failed = env->refusal != napi_ok;
  if (checked) gw_check_return(env, code, returns && !failed ? result : NULL, open_scopes, callers_slot);
  if (watched && (env->watched & GW_TRACE)) {
    char name[256];
    gw_name_code(code, name, sizeof name);
    gw_trace_span(env, name, env->exception_pending ? "threw" : "returned", start);
  }
  runtime->open_scopes = open_scopes;
  return GW_UNLIKELY(failed) ? (napi_value)GW_CALL_FAILED : returns ? result : NULL;
}

static GW_COLD napi_value enter_watched(napi_env env, addon_code code, void *a, void *b, void *c, bool returns) {
  return enter(env, code, a, b, c, true, returns);
}

/* Runs a napi_callback or a module's init. Returns its result, or a gw_call_failure. */
GW_EXPORT napi_value gw_call(napi_env env, addon_code code, void *argument) {
  if (GW_UNLIKELY(gw_stack_below(env->runtime, env->runtime->call_floor))) return (napi_value)GW_STACK_EXHAUSTED;
  if (GW_UNLIKELY(env->watched)) return enter_watched(env, code, argument, NULL, NULL, true);
  return enter(env, code, argument, NULL, NULL, false, true);
}

/* Runs addon code that returns nothing. Returns NULL or GW_CALL_FAILED. */
GW_EXPORT napi_value gw_notify(napi_env env, addon_code code, void *a, void *b, void *c) {
  return GW_UNLIKELY(env->watched) ? enter_watched(env, code, a, b, c, false) : enter(env, code, a, b, c, false, false);
}

napi_status gw_get_cb_info(napi_env env, napi_callback_info info, size_t *argc, napi_value *argv,
                           napi_value *this_arg, void **data) {
  napi_value receiver = (napi_value)(info + 1);
  size_t count = info->argc;
  if (argv != NULL) {
    if (argc == NULL) return napi_invalid_arg;
    napi_value undefined = &env->runtime->slots[GW_UNDEFINED];
    for (size_t i = 0, room = *argc; i < room; i++) argv[i] = i < count ? receiver + 1 + i : undefined;
  }
  if (argc != NULL) *argc = count;
  if (this_arg != NULL) *this_arg = receiver;
  if (data != NULL) *data = info->data;
  return napi_ok;
}

napi_status gw_get_new_target(napi_env env, napi_callback_info info, napi_value *result) {
  (void)env;
  *result = info->new_target;
  return napi_ok;
}
