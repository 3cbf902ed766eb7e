#include "support.h"

/* Wrapped pointers are opaque: the top bits are set and nothing lives at the address. */
#define BASE 0xFEDCBA9800000000ull

static napi_value report(napi_env env, napi_status s, void *p) {
  return outcome(env, s, p ? number(env, (uintptr_t)p - BASE) : text(env, "NULL"));
}
FN(wrap) { return outcome(env, napi_wrap(env, a[0], PTR(BASE + to_int(env, a[1])), NULL, NULL, NULL), NULL); }
FN(wrapNull) { return outcome(env, napi_wrap(env, a[0], NULL, NULL, NULL, NULL), NULL); }
FN(unwrap) { void *p = PTR(BASE); napi_status s = napi_unwrap(env, a[0], &p); return report(env, s, p); }
FN(removeWrap) { void *p = PTR(BASE); napi_status s = napi_remove_wrap(env, a[0], &p); return report(env, s, p); }

NAPI_MODULE_INIT() { EXPORT(wrap); EXPORT(wrapNull); EXPORT(unwrap); EXPORT(removeWrap); return exports; }
