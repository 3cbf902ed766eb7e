#include "support.h"

static const char *show(napi_env env, const char *label) {
  const napi_extended_error_info *info = NULL;
  if (napi_get_last_error_info(env, &info) != napi_ok || !info) { note("%s: unavailable", label); return NULL; }
  if (info->error_code == napi_ok) note("%s: ok", label);
  else note("%s: %s, %s", label, status_name(info->error_code), info->error_message ? info->error_message : "NULL");
  return info->error_message;
}

FN(sequence) {
  napi_value r, word = text(env, "word"), one = number(env, 1);
  double d;
  size_t size;
  uint32_t length;
  bool flag;
  napi_get_value_double(env, word, &d);
  const char *early = show(env, "string read as a number");
  show(env, "asked again");
  napi_is_exception_pending(env, &flag);
  show(env, "after a call that succeeded");
  note("a failed status threw: %s", YES(flag));
  napi_get_value_string_utf8(env, one, NULL, 0, &size);
  show(env, "number read as a string");
  napi_get_value_bool(env, one, &flag);
  show(env, "number read as a boolean");
  napi_get_array_length(env, one, &length);
  show(env, "number read as an array");
  napi_create_object(env, NULL);
  show(env, "NULL result pointer");
  napi_get_value_double(env, NULL, &d);
  show(env, "NULL value");
  napi_throw_error(env, NULL, "thrown");
  show(env, "after throwing");
  napi_get_named_property(env, word, "length", &r);
  show(env, "call refused by the exception");
  napi_get_and_clear_last_exception(env, &r);
  note("the first message, read later: %s", early ? early : "NULL");
  note("NULL env: %s", status_name(napi_get_undefined(NULL, &r)));
  return notes(env);
}

FN(leaveFailure) { napi_create_object(env, NULL); return NULL; }
static napi_value onEntry(napi_env env, napi_callback_info info) {
  show(env, "on entry to the next callback");
  return notes(env);
}

NAPI_MODULE_INIT() { EXPORT(sequence); EXPORT(leaveFailure); EXPORT(onEntry); return exports; }
