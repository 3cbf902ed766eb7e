#include "support.h"

static int stored;

static napi_value get(napi_env env, napi_callback_info info) {
  void *data;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &data);
  return number(env, INT(data) + stored);
}
FN(set) { stored = to_int(env, a[0]); return NULL; }

enum { VALUE, METHOD, GETTER, SETTER, BOTH };

/* a: target, key, kind, attributes */
FN(define) {
  int kind = to_int(env, a[2]);
  napi_property_descriptor d = {NULL, a[1], NULL, NULL, NULL, NULL, to_int(env, a[3]), PTR(100)};
  if (kind == VALUE) d.value = number(env, 1);
  if (kind == METHOD) d.method = get;
  if (kind == GETTER || kind == BOTH) d.getter = get;
  if (kind == SETTER || kind == BOTH) d.setter = set;
  napi_status s = napi_define_properties(env, a[0], 1, &d);
  return s == napi_name_expected ? outcome(env, s, NULL) : verdict(env, s, NULL);
}

/* The descriptor and its name are overwritten as soon as the call returns. */
FN(defineFromScratch) {
  static char name[8];
  static napi_property_descriptor d;
  strcpy(name, "caf\xc3\xa9");
  d = (napi_property_descriptor){name, NULL, get, NULL, NULL, NULL, napi_enumerable, PTR(200)};
  napi_status s = napi_define_properties(env, a[0], 1, &d);
  memset(name, 0, sizeof name);
  memset(&d, 0, sizeof d);
  return outcome(env, s, NULL);
}

FN(defineNothing) { return outcome(env, napi_define_properties(env, a[0], 0, NULL), NULL); }

NAPI_MODULE_INIT() { EXPORT(define); EXPORT(defineFromScratch); EXPORT(defineNothing); return exports; }
