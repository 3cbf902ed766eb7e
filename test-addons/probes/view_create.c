#include "support.h"

static napi_value or_failure(napi_env env, napi_status s, napi_value v) { return s == napi_ok ? v : verdict(env, s, NULL); }

/* a: type, element count, ArrayBuffer, byte offset */
FN(typed) {
  napi_value v = NULL;
  napi_status s = napi_create_typedarray(env, to_int(env, a[0]), to_int(env, a[1]), a[2], to_int(env, a[3]), &v);
  return or_failure(env, s, v);
}
/* a: byte count, ArrayBuffer, byte offset */
FN(dataView) {
  napi_value v = NULL;
  napi_status s = napi_create_dataview(env, to_int(env, a[0]), a[1], to_int(env, a[2]), &v);
  return or_failure(env, s, v);
}
/* a: view, expected ArrayBuffer */
FN(typedInfo) {
  napi_typedarray_type type;
  size_t length, offset;
  napi_value store;
  bool same = false;
  napi_status s = napi_get_typedarray_info(env, a[0], &type, &length, NULL, &store, &offset);
  if (s != napi_ok) return outcome(env, s, NULL);
  napi_strict_equals(env, store, a[1], &same);
  return text(env, "type %d, length %zu, offset %zu, same store %s", type, length, offset, YES(same));
}
FN(dataViewInfo) {
  size_t length, offset;
  void *data, *base = NULL;
  napi_value store;
  napi_status s = napi_get_dataview_info(env, a[0], &length, &data, &store, &offset);
  if (s != napi_ok) return outcome(env, s, NULL);
  napi_get_arraybuffer_info(env, store, &base, NULL);
  return text(env, "length %zu, offset %zu, data at %td", length, offset, (char *)data - (char *)base);
}
FN(askNothing) { return outcome(env, napi_get_typedarray_info(env, a[0], NULL, NULL, NULL, NULL, NULL), NULL); }

NAPI_MODULE_INIT() { EXPORT(typed); EXPORT(dataView); EXPORT(typedInfo); EXPORT(dataViewInfo); EXPORT(askNothing); return exports; }
