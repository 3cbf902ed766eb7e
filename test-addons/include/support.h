/* Helpers shared by the test addons. Define NAPI_VERSION before including to pick another version. */
#ifndef SUPPORT_H
#define SUPPORT_H
#ifndef NAPI_VERSION
#define NAPI_VERSION 9
#endif
#include <node_api.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define HELPER static __attribute__((unused))
#define PTR(n) ((void *)(intptr_t)(n))
#define INT(p) ((int)(intptr_t)(p))
#define YES(c) ((c) ? "yes" : "no")

HELPER const char *status_name(napi_status s) {
  static const char *const names[] = {
      "ok", "invalid_arg", "object_expected", "string_expected", "name_expected",
      "function_expected", "number_expected", "boolean_expected", "array_expected",
      "generic_failure", "pending_exception", "cancelled", "escape_called_twice",
      "handle_scope_mismatch", "callback_scope_mismatch", "queue_full", "closing",
      "bigint_expected", "date_expected", "arraybuffer_expected",
      "detachable_arraybuffer_expected", "would_deadlock", "no_external_buffers_allowed",
      "cannot_run_js"};
  return (unsigned)s < sizeof names / sizeof *names ? names[s] : "unknown";
}

/* printf onto the end of a string of capacity TEXT_MAX. */
#define TEXT_MAX 8192
HELPER void vappend(char *out, const char *fmt, va_list ap) {
  size_t used = strlen(out);
  vsnprintf(out + used, TEXT_MAX - used, fmt, ap);
}
#define FORMAT_INTO(out, fmt) \
  do { va_list ap; va_start(ap, fmt); vappend(out, fmt, ap); va_end(ap); } while (0)
HELPER void append(char *out, const char *fmt, ...) { FORMAT_INTO(out, fmt); }

/* Making and reading simple values. */
HELPER napi_value text(napi_env env, const char *fmt, ...) {
  char s[TEXT_MAX] = "";
  napi_value v = NULL;
  FORMAT_INTO(s, fmt);
  napi_create_string_utf8(env, s, NAPI_AUTO_LENGTH, &v);
  return v;
}
HELPER napi_value number(napi_env env, double d) { napi_value v = NULL; napi_create_double(env, d, &v); return v; }
HELPER napi_value boolean(napi_env env, bool b) { napi_value v = NULL; napi_get_boolean(env, b, &v); return v; }
HELPER napi_value undefined(napi_env env) { napi_value v = NULL; napi_get_undefined(env, &v); return v; }
HELPER napi_value object(napi_env env) { napi_value v = NULL; napi_create_object(env, &v); return v; }
HELPER int64_t to_int(napi_env env, napi_value v) { int64_t n = 0; napi_get_value_int64(env, v, &n); return n; }
HELPER napi_ref hold(napi_env env, napi_value v) { napi_ref r = NULL; napi_create_reference(env, v, 1, &r); return r; }
HELPER napi_value held(napi_env env, napi_ref r) { napi_value v = NULL; napi_get_reference_value(env, r, &v); return v; }

/* Calls fn with one argument, or with none if arg is NULL. */
HELPER napi_status call(napi_env env, napi_value fn, napi_value arg) {
  napi_value ignored;
  return napi_call_function(env, undefined(env), fn, arg ? 1 : 0, &arg, &ignored);
}

/* Appends a short form of a value. Errors show their name and code, never their message. */
HELPER void describe(napi_env env, napi_value v, char *out) {
  napi_valuetype type = napi_undefined;
  napi_value part;
  char s[256] = "";
  bool flag = false;
  uint32_t length = 0;
  if (!v) { append(out, "NULL"); return; }
  napi_typeof(env, v, &type);
  if (type == napi_symbol || type == napi_function || type == napi_external) {
    append(out, type == napi_symbol ? "symbol" : type == napi_function ? "function" : "external");
  } else if (type != napi_object) {
    if (napi_coerce_to_string(env, v, &part) == napi_ok) napi_get_value_string_utf8(env, part, s, sizeof s, NULL);
    append(out, type == napi_string ? "'%s'" : type == napi_bigint ? "%sn" : "%s", s);
  } else if (napi_is_error(env, v, &flag) == napi_ok && flag) {
    if (napi_get_named_property(env, v, "name", &part) == napi_ok) napi_get_value_string_utf8(env, part, s, sizeof s, NULL);
    append(out, "%s", s);
    if (napi_get_named_property(env, v, "code", &part) == napi_ok &&
        napi_get_value_string_utf8(env, part, s, sizeof s, NULL) == napi_ok) append(out, "(%s)", s);
  } else if (napi_is_array(env, v, &flag) == napi_ok && flag) {
    napi_get_array_length(env, v, &length);
    append(out, "[");
    for (uint32_t i = 0; i < length; i++) {
      part = NULL;
      napi_get_element(env, v, i, &part);
      if (i) append(out, ",");
      describe(env, part, out);
    }
    append(out, "]");
  } else {
    append(out, "object");
  }
}

/* "LABEL[ VALUE][, pending EXCEPTION]". Clears the exception. */
HELPER napi_value labelled(napi_env env, const char *label, napi_value v) {
  char s[TEXT_MAX] = "";
  bool pending = false;
  napi_value exception = NULL;
  napi_is_exception_pending(env, &pending);
  if (pending) napi_get_and_clear_last_exception(env, &exception);
  append(s, "%s", label);
  if (v) { append(s, " "); describe(env, v, s); }
  if (pending) { append(s, ", pending "); describe(env, exception, s); }
  return text(env, "%s", s);
}
/* The exact status, and the value if the call succeeded. */
HELPER napi_value outcome(napi_env env, napi_status s, napi_value v) {
  return labelled(env, status_name(s), s == napi_ok ? v : NULL);
}
/* The same for calls where only success or failure is promised, not which status. */
HELPER napi_value verdict(napi_env env, napi_status s, napi_value v) {
  return labelled(env, s == napi_ok ? "ok" : "failed", s == napi_ok ? v : NULL);
}

/* note() collects lines on the JavaScript thread; notes() hands them over as one string. */
HELPER _Thread_local char noted[TEXT_MAX];
HELPER void note(const char *fmt, ...) {
  if (noted[0]) append(noted, "\n");
  FORMAT_INTO(noted, fmt);
}
HELPER napi_value notes(napi_env env) {
  napi_value v = text(env, "%s", noted);
  noted[0] = 0;
  return v;
}
#define NOTE_CALL(fn, ...) note(#fn ": %s", status_name(fn(env, __VA_ARGS__)))

/* Writes a line to standard output, for moments when JavaScript can no longer run. */
HELPER void say(const char *fmt, ...) {
  char s[TEXT_MAX] = "";
  FORMAT_INTO(s, fmt);
  append(s, "\n");
  if (write(1, s, strlen(s)) < 0) return;
}

/* Counters shared between threads. await_count gives up after about two minutes. */
HELPER int bump(int *n) { return __atomic_add_fetch(n, 1, __ATOMIC_SEQ_CST); }
HELPER int peek(int *n) { return __atomic_load_n(n, __ATOMIC_SEQ_CST); }
HELPER bool await_count(int *n, int wanted) {
  for (int i = 0; i < 120000 && peek(n) < wanted; i++) usleep(1000);
  return peek(n) >= wanted;
}

/* FN(name) { ... } defines a callback whose first six arguments are in a[]. */
#define FN(name)                                                 \
  static napi_value name##_body(napi_env env, napi_value *a);    \
  static napi_value name(napi_env env, napi_callback_info info) { \
    napi_value a[6];                                             \
    size_t count = 6;                                            \
    napi_get_cb_info(env, info, &count, a, NULL, NULL);          \
    return name##_body(env, a);                                  \
  }                                                              \
  static napi_value name##_body(napi_env env, napi_value *a)

HELPER void export_fn(napi_env env, napi_value exports, const char *name, napi_callback cb) {
  napi_value fn;
  napi_create_function(env, name, NAPI_AUTO_LENGTH, cb, NULL, &fn);
  napi_set_named_property(env, exports, name, fn);
}
#define EXPORT(name) export_fn(env, exports, #name, name)

/* Notes a whole call, as written, with its status. */
#define NOTE(expression) note("%s: %s", #expression, status_name(expression))
/* Calls a held function with a formatted line, and leaves what it throws pending. */
#define TELL(ref, ...) call(env, held(env, ref), text(env, __VA_ARGS__))
#endif
