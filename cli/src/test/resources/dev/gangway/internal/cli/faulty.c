/* An addon with one function for each mistake that the diagnostics report. */
#include <node_api.h>
#include <pthread.h>
#include <stdlib.h>

#define METHOD(name) static napi_value name(napi_env env, napi_callback_info info)

METHOD(fine) {
  napi_value object;
  double number;
  napi_create_object(env, &object);
  napi_get_value_double(env, object, &number);
  return object;
}

METHOD(stale) {
  napi_handle_scope scope;
  napi_value object;
  napi_valuetype type;
  napi_open_handle_scope(env, &scope);
  napi_create_object(env, &object);
  napi_close_handle_scope(env, scope);
  napi_typeof(env, object, &type);
  return NULL;
}

static void *elsewhere(void *env) {
  napi_value value;
  napi_get_undefined(env, &value);
  return NULL;
}

METHOD(wrongThread) {
  pthread_t thread;
  pthread_create(&thread, NULL, elsewhere, env);
  pthread_join(thread, NULL);
  return NULL;
}

METHOD(unbalanced) {
  napi_handle_scope scope;
  napi_open_handle_scope(env, &scope);
  return NULL;
}

METHOD(leak) {
  napi_value object;
  napi_ref reference;
  napi_create_object(env, &object);
  napi_create_reference(env, object, 1, &reference);
  return NULL;
}

METHOD(segfault) {
  *(volatile int *)NULL = 1;
  return NULL;
}

METHOD(aborts) { abort(); }

METHOD(fatal) { napi_fatal_error("here", NAPI_AUTO_LENGTH, "gave up", NAPI_AUTO_LENGTH); }

#define ENTRY(name) {#name, NULL, name, NULL, NULL, NULL, napi_default, NULL}

NAPI_MODULE_INIT() {
  napi_property_descriptor methods[] = {ENTRY(fine), ENTRY(stale),    ENTRY(wrongThread), ENTRY(unbalanced),
                                        ENTRY(leak), ENTRY(segfault), ENTRY(aborts),      ENTRY(fatal)};
  napi_define_properties(env, exports, sizeof methods / sizeof *methods, methods);
  return exports;
}
