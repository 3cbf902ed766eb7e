/* Built once for each DECLARED_VERSION, to show the rules that depend on it. */
#define NAPI_VERSION 10
#include "support.h"
#include "experimental.h"

FN(reference) {
  napi_ref ref;
  uint32_t count;
  napi_status status = napi_create_reference(env, a[0], 1, &ref);
  if (status != napi_ok) return outcome(env, status, NULL);
  napi_reference_unref(env, ref, &count);
  napi_value result = text(env, "ok, %s at count 0", held(env, ref) ? "kept" : "dropped");
  napi_delete_reference(env, ref);
  return result;
}

static void call_script(napi_env env, void *listener, void *hint) {
  TELL(listener, "a finalizer called JavaScript");
  napi_delete_reference(env, listener);
}

/* An experimental addon's finalizers may run inside the collector, and must post what touches JavaScript. */
static void finalize(napi_env env, void *listener, void *hint) {
  if (DECLARED_VERSION == NAPI_VERSION_EXPERIMENTAL) node_api_post_finalizer(env, call_script, listener, NULL);
  else call_script(env, listener, NULL);
}

FN(finalizeGarbage) {
  napi_add_finalizer(env, object(env), hold(env, a[0]), finalize, NULL, NULL);
  return NULL;
}

FN(callThreadsafe) {
  napi_threadsafe_function function;
  napi_create_threadsafe_function(env, a[0], NULL, text(env, "versions"), 0, 1, NULL, NULL, NULL, NULL, &function);
  napi_call_threadsafe_function(function, NULL, napi_tsfn_nonblocking);
  napi_release_threadsafe_function(function, napi_tsfn_release);
  return NULL;
}

static void call_too_late(napi_env env, void *fn, void *hint) {
  napi_value ignored;
  bool pending = true;
  napi_status called = call(env, held(env, fn), NULL);
  napi_status read = napi_get_named_property(env, object(env), "key", &ignored);
  napi_status thrown = napi_throw_error(env, NULL, "too late");
  napi_is_exception_pending(env, &pending);
  say("version %d at teardown: call %s, get %s, throw %s, pending %s", DECLARED_VERSION, status_name(called),
      status_name(read), status_name(thrown), YES(pending));
  napi_delete_reference(env, fn);
}

FN(callAtTeardown) {
  napi_set_instance_data(env, hold(env, a[0]), call_too_late, NULL);
  return NULL;
}

NAPI_MODULE_EXPORT int32_t node_api_module_get_api_version_v1(void) { return DECLARED_VERSION; }

NAPI_MODULE_EXPORT napi_value napi_register_module_v1(napi_env env, napi_value exports) {
  EXPORT(reference);
  EXPORT(finalizeGarbage);
  EXPORT(callThreadsafe);
  EXPORT(callAtTeardown);
  return exports;
}
