#include "support.h"

FN(narrow) {
  int32_t i = 77;
  uint32_t u = 77;
  napi_status si = napi_get_value_int32(env, a[0], &i), su = napi_get_value_uint32(env, a[0], &u);
  return text(env, "int32 %s %d, uint32 %s %u", status_name(si), i, status_name(su), u);
}

FN(wide) {
  int64_t n = 77;
  napi_status s = napi_get_value_int64(env, a[0], &n);
  return text(env, "int64 %s %lld", status_name(s), (long long)n);
}

FN(throughDouble) {
  double d = 77;
  napi_get_value_double(env, a[0], &d);
  return number(env, d);
}

FN(made) {
  uint64_t bits = 0xFFFFFFFFFFFFFFFFull;
  double nan_with_payload;
  napi_value list, v[6];
  memcpy(&nan_with_payload, &bits, sizeof bits);
  napi_create_uint32(env, UINT32_MAX, &v[0]);
  napi_create_int32(env, INT32_MIN, &v[1]);
  napi_create_int64(env, (1ll << 53) + 1, &v[2]);
  napi_create_int64(env, INT64_MIN, &v[3]);
  napi_create_int64(env, 5, &v[4]);
  napi_create_double(env, nan_with_payload, &v[5]);
  napi_create_array(env, &list);
  for (int i = 0; i < 6; i++) napi_set_element(env, list, i, v[i]);
  return list;
}

FN(equalsFive) {
  napi_value five;
  bool same = false;
  napi_create_int64(env, 5, &five);
  napi_strict_equals(env, five, a[0], &same);
  return boolean(env, same);
}

NAPI_MODULE_INIT() { EXPORT(narrow); EXPORT(wide); EXPORT(throughDouble); EXPORT(made); EXPORT(equalsFive); return exports; }
