/* Makes one value of each kind that has a realm. */
#include "support.h"

FN(nothing) { return NULL; }

static napi_value caught(napi_env env) {
  napi_value exception;
  napi_get_and_clear_last_exception(env, &exception);
  return exception;
}

#define KEEP(name, statement)                    \
  do {                                           \
    napi_value v = NULL;                         \
    statement;                                   \
    napi_set_named_property(env, made, name, v); \
  } while (0)

/* (an object of the caller's) => { kind: value } */
FN(makeAll) {
  napi_value made = object(env), buffer, message = text(env, "message");
  napi_deferred deferred;
  uint64_t words[1] = {1};
  napi_property_descriptor method = {.utf8name = "method", .method = nothing};
  napi_create_arraybuffer(env, 8, NULL, &buffer);
  KEEP("object", v = object(env));
  KEEP("array", napi_create_array(env, &v));
  KEEP("date", napi_create_date(env, 0, &v));
  KEEP("error", napi_create_type_error(env, NULL, message, &v));
  KEEP("function", napi_create_function(env, "f", 1, nothing, NULL, &v));
  KEEP("class", napi_define_class(env, "C", 1, nothing, NULL, 1, &method, &v));
  KEEP("class prototype", napi_define_class(env, "C", 1, nothing, NULL, 1, &method, &v); napi_get_named_property(env, v, "prototype", &v));
  KEEP("promise", napi_create_promise(env, &deferred, &v); napi_resolve_deferred(env, deferred, a[0]));
  KEEP("array buffer", v = buffer);
  KEEP("typed array", napi_create_typedarray(env, napi_uint8_array, 8, buffer, 0, &v));
  KEEP("data view", napi_create_dataview(env, 8, buffer, 0, &v));
  KEEP("buffer", napi_create_buffer(env, 8, NULL, &v));
  KEEP("boxed string", napi_coerce_to_object(env, message, &v));
  KEEP("boxed bigint", napi_create_bigint_words(env, 0, 1, words, &v); napi_coerce_to_object(env, v, &v));
  KEEP("prototype of a number", napi_get_prototype(env, number(env, 1), &v));
  KEEP("method of a string", napi_get_named_property(env, message, "trim", &v));
  KEEP("property names", napi_get_property_names(env, a[0], &v));
  KEEP("global", napi_get_global(env, &v));
  KEEP("result of a script", napi_run_script(env, text(env, "[]"), &v));
  KEEP("error of a script", napi_run_script(env, text(env, "("), &v); v = caught(env));
  KEEP("error of a coercion", napi_coerce_to_object(env, undefined(env), &v); v = caught(env));
  KEEP("error of a conversion", napi_create_symbol(env, NULL, &v); napi_coerce_to_string(env, v, &v); v = caught(env));
  KEEP("error of a view", napi_create_typedarray(env, napi_uint8_array, 9, buffer, 0, &v); v = caught(env));
  return made;
}

FN(fail) {
  napi_throw_range_error(env, NULL, "message");
  return NULL;
}

/* (function) */
FN(callBack) {
  napi_value result = NULL;
  napi_call_function(env, undefined(env), a[0], 0, NULL, &result);
  return result;
}

static napi_value receiver(napi_env env, napi_callback_info info) {
  napi_value self;
  napi_get_cb_info(env, info, NULL, NULL, &self, NULL);
  return self;
}

NAPI_MODULE_INIT() {
  EXPORT(makeAll);
  EXPORT(fail);
  EXPORT(callBack);
  EXPORT(receiver);
  return exports;
}
