#include "support.h"

FN(as64) {
  int64_t i = 0;
  uint64_t u = 0;
  bool exact_i = false, exact_u = false;
  napi_status s = napi_get_value_bigint_int64(env, a[0], &i, &exact_i);
  if (s != napi_ok) return outcome(env, s, NULL);
  napi_get_value_bigint_uint64(env, a[0], &u, &exact_u);
  return text(env, "int64 %lld lossless %s, uint64 %llu lossless %s", (long long)i, YES(exact_i), (unsigned long long)u, YES(exact_u));
}

/* a: value, capacity in words */
FN(words) {
  uint64_t w[5] = {7, 7, 7, 7, 7};
  size_t needed = 99, capacity = to_int(env, a[1]), count = capacity;
  int sign = 9;
  char s[TEXT_MAX] = "";
  napi_get_value_bigint_words(env, a[0], NULL, &needed, NULL);
  append(s, "%s", status_name(napi_get_value_bigint_words(env, a[0], &sign, &count, w)));
  append(s, ", needs %zu, count %zu, sign %d:", needed, count, sign);
  for (size_t i = 0; i < count && i < capacity; i++) append(s, " %llx", (unsigned long long)w[i]);
  if (w[capacity] != 7) append(s, " OVERRUN");
  return text(env, "%s", s);
}

FN(made) {
  static const uint64_t top[] = {0x8000000000000000ull}, two[] = {1, UINT64_MAX}, padded[] = {5, 0, 0}, zero[] = {0, 0};
  napi_value list, v[9];
  napi_create_bigint_int64(env, INT64_MIN, &v[0]);
  napi_create_bigint_uint64(env, UINT64_MAX, &v[1]);
  napi_create_bigint_words(env, 0, 1, top, &v[2]);
  napi_create_bigint_words(env, 0, 2, two, &v[3]);
  napi_create_bigint_words(env, 1, 2, two, &v[4]);
  napi_create_bigint_words(env, 0, 3, padded, &v[5]);
  napi_create_bigint_words(env, 1, 2, zero, &v[6]);
  napi_create_bigint_words(env, 0, 0, zero, &v[7]);
  napi_create_bigint_int64(env, 5, &v[8]);
  napi_create_array(env, &list);
  for (int i = 0; i < 9; i++) napi_set_element(env, list, i, v[i]);
  return list;
}

NAPI_MODULE_INIT() { EXPORT(as64); EXPORT(words); EXPORT(made); return exports; }
