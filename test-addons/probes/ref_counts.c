#include "support.h"

static napi_ref refs[256];
static int used;
#define REF refs[to_int(env, a[0])]

/* a: value, initial count. Returns a slot number, or the status on failure. */
FN(create) {
  napi_status s = napi_create_reference(env, a[0], to_int(env, a[1]), &refs[used]);
  return s == napi_ok ? number(env, used++) : outcome(env, s, NULL);
}
FN(up) { uint32_t n = 99; napi_status s = napi_reference_ref(env, REF, &n); return outcome(env, s, number(env, n)); }
FN(down) { uint32_t n = 99; napi_status s = napi_reference_unref(env, REF, &n); return outcome(env, s, number(env, n)); }
FN(drop) { return outcome(env, napi_delete_reference(env, REF), NULL); }
FN(value) { return held(env, REF); }
FN(state) {
  napi_value v = a[0];
  napi_status s = napi_get_reference_value(env, REF, &v);
  return text(env, "%s %s", status_name(s), v ? "alive" : "NULL");
}

NAPI_MODULE_INIT() { EXPORT(create); EXPORT(up); EXPORT(down); EXPORT(drop); EXPORT(value); EXPORT(state); return exports; }
