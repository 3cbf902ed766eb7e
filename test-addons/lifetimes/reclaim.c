/* Finalizers that report when they run, and memory that is the addon's own. */
#include "support.h"

static int finalized;

static void count(napi_env env, void *data, void *hint) {
  free(data);
  bump(&finalized);
}

static void call_back(napi_env env, void *callback, void *hint) {
  call(env, held(env, callback), NULL);
  napi_delete_reference(env, callback);
}

/* Makes an object that nothing holds, whose finalizer calls a[0]. */
FN(abandon) {
  napi_add_finalizer(env, object(env), hold(env, a[0]), call_back, NULL, NULL);
  return NULL;
}

static void *filled(size_t size) { return memset(malloc(size), 7, size); }

FN(externalBuffer) {
  napi_value result = NULL;
  size_t size = to_int(env, a[0]);
  napi_create_external_buffer(env, size, filled(size), count, NULL, &result);
  return result;
}

FN(externalArrayBuffer) {
  napi_value result = NULL;
  size_t size = to_int(env, a[0]);
  napi_create_external_arraybuffer(env, filled(size), size, count, NULL, &result);
  return result;
}

FN(finalizedCount) { return number(env, peek(&finalized)); }

FN(adjust) {
  int64_t total;
  return outcome(env, napi_adjust_external_memory(env, to_int(env, a[0]), &total), NULL);
}

typedef struct {
  napi_env env;
  bool removed;
} hook_state;

static void hook(void *state) { say("a hook ran %s", ((hook_state *)state)->removed ? "after its removal" : "in time"); }

static void remove_hook(napi_env env, void *data, void *state) {
  napi_remove_env_cleanup_hook(env, hook, state);
  ((hook_state *)state)->removed = true;
  say("a buffer's finalizer removed the older hook");
}

FN(bufferThatRemovesHook) {
  static hook_state state;
  static char bytes[8];
  napi_value result = NULL;
  napi_add_env_cleanup_hook(env, hook, &state);
  napi_create_external_buffer(env, sizeof bytes, bytes, remove_hook, &state, &result);
  return result;
}

NAPI_MODULE_INIT() {
  EXPORT(abandon);
  EXPORT(externalBuffer);
  EXPORT(externalArrayBuffer);
  EXPORT(finalizedCount);
  EXPORT(adjust);
  EXPORT(bufferThatRemovesHook);
  return exports;
}
