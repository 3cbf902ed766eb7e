/* --check-napi: reports misuse, once for each addon, function and kind. The call still goes ahead. */
#include <stdio.h>

#include "gangway.h"

/* Bits of an env's `seen`; the lowest is watch.c's. */
typedef enum { STALE_HANDLE = 2, WRONG_THREAD = 4, BAD_STATUS = 8, STALE_RESULT = 16, OPEN_SCOPE = 32 } finding;

/* Slots are not reused below this height, so that a stale handle cannot pass for a new one. */
enum { QUARANTINE = 1 << 18 };

static void report(napi_env env, gw_function function, finding kind, const char *where, const char *problem) {
  /* On another thread, the runtime could close meanwhile. */
  pthread_mutex_lock(&gw_foreign_lock);
  __atomic_store_n(&env->runtime->misused, true, __ATOMIC_RELAXED);
  pthread_mutex_unlock(&gw_foreign_lock);
  if (__atomic_fetch_or(&env->seen[function], kind, __ATOMIC_RELAXED) & kind) return;
  fprintf(stderr, "check-napi: %s: %s: %s\n", env->path, where, problem);
  java_print_stack(env);
}

static bool is_stale(const gw_runtime *runtime, napi_value handle) {
  return handle != NULL && !gw_is_live(runtime, handle);
}

void gw_check_call(napi_env env, gw_function function, const napi_value *handles, size_t count) {
  const gw_function_info *info = &gw_functions[function];
  if (!gw_on_thread(env)) {
    if (info->takes_env) report(env, function, WRONG_THREAD, info->name, "called off the JavaScript thread; use a thread-safe function");
    return;
  }
  for (size_t i = 0; i < count; i++) {
    if (is_stale(env->runtime, handles[i])) {
      report(env, function, STALE_HANDLE, info->name, "stale handle: its scope has closed; keep the value with napi_create_reference");
    }
  }
  gw_verify_call(env, info->name, handles, count);
}

void gw_check_status(napi_env env, gw_function function, napi_status status) {
  if (status == napi_handle_scope_mismatch || status == napi_callback_scope_mismatch) {
    report(env, function, BAD_STATUS, gw_functions[function].name, "unbalanced scopes: no scope is open");
  }
}

/* Findings about a callback are counted by a hash of its address, in place of a function. */
void gw_check_return(napi_env env, void *callback, napi_value result, uint32_t scopes_before, napi_value callers_slot) {
  bool unbalanced = env->runtime->open_scopes != scopes_before, stale = is_stale(env->runtime, result);
  if (!unbalanced && !stale) {
    gw_verify_return(env, callback, result, callers_slot);
    return;
  }
  gw_function bucket = (gw_function)((uintptr_t)callback % GW_FUNCTION_COUNT);
  char name[256];
  gw_name_code(callback, name, sizeof name);
  if (unbalanced) report(env, bucket, OPEN_SCOPE, name, "unbalanced scopes: close each handle scope in the callback that opened it");
  if (stale) report(env, bucket, STALE_RESULT, name, "stale handle returned: its scope has closed; use napi_escape_handle");
}

/* Closes the scope that began at `height`. */
void gw_check_release(gw_runtime *runtime, napi_value height) {
  size_t live = (size_t)(height - runtime->slots), used = (size_t)(runtime->top - runtime->slots);
  if (used <= live) return;
  if (used < QUARANTINE) {
    memset(runtime->released + live, true, used - live);
    return;
  }
  /* An open scope may have begun anywhere among the released slots below. */
  while (runtime->open_scopes == 0 && runtime->released[live - 1]) live--;
  memset(runtime->released + live, false, used - live);
  runtime->top = runtime->slots + live;
}
