#include "support.h"

static napi_value nothing(napi_env env, napi_callback_info info) { return NULL; }

/* a: object, array, function */
FN(whilePending) {
  napi_value r, first, promise, one = number(env, 1), word = text(env, "word");
  napi_value script = text(env, "globalThis.scriptRan = true");
  napi_value recv = undefined(env);
  napi_deferred deferred;
  napi_handle_scope scope;
  napi_ref ref;
  napi_valuetype type;
  double d;
  size_t size;
  bool flag;
  napi_throw_error(env, "E_FIRST", "first");

  note("refused:");
  NOTE_CALL(napi_set_named_property, a[0], "added", one);
  NOTE_CALL(napi_get_named_property, a[0], "watched", &r);
  NOTE_CALL(napi_set_element, a[1], 0, one);
  NOTE_CALL(napi_object_freeze, a[0]);
  NOTE_CALL(napi_call_function, recv, a[2], 0, NULL, &r);
  NOTE_CALL(napi_new_instance, a[2], 0, NULL, &r);
  NOTE_CALL(napi_run_script, script, &r);
  NOTE_CALL(napi_coerce_to_string, a[0], &r);
  NOTE_CALL(napi_create_promise, &deferred, &promise);
  NOTE_CALL(napi_create_function, "f", 1, nothing, NULL, &r);
  NOTE_CALL(napi_wrap, a[0], PTR(8), NULL, NULL, NULL);
  NOTE_CALL(napi_throw, one);
  NOTE_CALL(napi_throw_type_error, "E_SECOND", "second");

  note("allowed:");
  NOTE_CALL(napi_open_handle_scope, &scope);
  NOTE_CALL(napi_create_object, &r);
  NOTE_CALL(napi_create_string_utf8, "x", 1, &r);
  NOTE_CALL(napi_create_error, NULL, word, &r);
  NOTE_CALL(napi_close_handle_scope, scope);
  NOTE_CALL(napi_typeof, a[0], &type);
  NOTE_CALL(napi_is_array, a[1], &flag);
  NOTE_CALL(napi_get_value_double, one, &d);
  NOTE_CALL(napi_get_value_string_utf8, word, NULL, 0, &size);
  NOTE_CALL(napi_get_global, &r);
  NOTE_CALL(napi_create_reference, a[0], 1, &ref);
  NOTE_CALL(napi_get_reference_value, ref, &r);
  NOTE_CALL(napi_delete_reference, ref);

  char s[TEXT_MAX] = "";
  napi_get_and_clear_last_exception(env, &first);
  describe(env, first, s);
  note("exception kept: %s", s);
  napi_is_exception_pending(env, &flag);
  note("pending after clearing: %s", YES(flag));
  NOTE_CALL(napi_get_and_clear_last_exception, &r);
  return notes(env);
}

NAPI_MODULE_INIT() { EXPORT(whilePending); return exports; }
