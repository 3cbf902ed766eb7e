#include "support.h"

static napi_value receiver(napi_env env, napi_callback_info info) {
  napi_value self = NULL;
  napi_get_cb_info(env, info, NULL, NULL, &self, NULL);
  return self;
}

/* Offers three of four slots. */
static napi_value threeSlots(napi_env env, napi_callback_info info) {
  napi_value slots[4] = {NULL, NULL, NULL, NULL};
  size_t argc = 3;
  char s[TEXT_MAX] = "";
  napi_get_cb_info(env, info, &argc, slots, NULL, NULL);
  for (int i = 0; i < 4; i++) { append(s, " "); describe(env, slots[i], s); }
  return text(env, "argc %zu:%s", argc, s);
}

static napi_value countOnly(napi_env env, napi_callback_info info) {
  size_t argc = 5;
  napi_get_cb_info(env, info, &argc, NULL, NULL, NULL);
  return number(env, argc);
}

/* Reads its own call information only after a nested native call has come and gone. */
static napi_value afterNesting(napi_env env, napi_callback_info info) {
  napi_value args[2];
  size_t argc = 1;
  napi_get_cb_info(env, info, &argc, args, NULL, NULL);
  call(env, args[0], NULL);
  argc = 2;
  napi_get_cb_info(env, info, &argc, args, NULL, NULL);
  return args[1];
}

static napi_value ownData(napi_env env, napi_callback_info info) {
  void *data = NULL;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &data);
  return number(env, INT(data));
}

FN(withData) { napi_value fn; napi_create_function(env, NULL, 0, ownData, PTR(to_int(env, a[0])), &fn); return fn; }
FN(returnNull) { return NULL; }
FN(callOn) { napi_value r = NULL; napi_call_function(env, a[1], a[0], 0, NULL, &r); return r; }
FN(callIgnoringResult) { return outcome(env, napi_call_function(env, undefined(env), a[0], 0, NULL, NULL), NULL); }

NAPI_MODULE_INIT() {
  EXPORT(receiver); EXPORT(threeSlots); EXPORT(countOnly); EXPORT(afterNesting);
  EXPORT(withData); EXPORT(returnNull); EXPORT(callOn); EXPORT(callIgnoringResult);
  return exports;
}
