/* Constants, numbers, and questions that a slot's type answers. */
#include <math.h>

#include "gangway.h"

static napi_status constant(napi_env env, gw_constant which, napi_value *result) {
  *result = &env->runtime->slots[which];
  return napi_ok;
}

napi_status gw_get_undefined(napi_env env, napi_value *result) { return constant(env, GW_UNDEFINED, result); }
napi_status gw_get_null(napi_env env, napi_value *result) { return constant(env, GW_NULL, result); }
napi_status gw_get_global(napi_env env, napi_value *result) { return constant(env, GW_GLOBAL, result); }

napi_status gw_get_boolean(napi_env env, bool value, napi_value *result) {
  return constant(env, value ? GW_TRUE : GW_FALSE, result);
}

napi_status gw_create_double(napi_env env, double value, napi_value *result) {
  napi_value slot = gw_push(env, napi_number, GW_PLAIN, 1);
  if (GW_UNLIKELY(slot == NULL)) return napi_generic_failure;
  slot->number = value;
  *result = slot;
  return napi_ok;
}

napi_status gw_create_int32(napi_env env, int32_t value, napi_value *result) { return gw_create_double(env, value, result); }
napi_status gw_create_uint32(napi_env env, uint32_t value, napi_value *result) { return gw_create_double(env, value, result); }
napi_status gw_create_int64(napi_env env, int64_t value, napi_value *result) { return gw_create_double(env, (double)value, result); }

napi_status gw_get_value_double(napi_env env, napi_value value, double *result) {
  (void)env;
  if (value->type != napi_number) return napi_number_expected;
  *result = value->number;
  return napi_ok;
}

/* ECMAScript's ToUint32. */
static uint32_t low_bits(double number) {
  if (fabs(number) < 0x1p63) return (uint32_t)(int64_t)number;
  uint64_t bits = gw_double_bits(number);
  unsigned shift = (unsigned)(bits >> 52 & 0x7ff) - 1075;
  uint32_t magnitude = shift < 32 ? (uint32_t)bits << shift : 0;
  return number < 0 ? -magnitude : magnitude;
}

napi_status gw_get_value_uint32(napi_env env, napi_value value, uint32_t *result) {
  (void)env;
  if (value->type != napi_number) return napi_number_expected;
  *result = low_bits(value->number);
  return napi_ok;
}

napi_status gw_get_value_int32(napi_env env, napi_value value, int32_t *result) {
  return gw_get_value_uint32(env, value, (uint32_t *)result);
}

napi_status gw_get_value_int64(napi_env env, napi_value value, int64_t *result) {
  (void)env;
  if (value->type != napi_number) return napi_number_expected;
  double number = value->number;
  if (fabs(number) < 0x1p63) {
    *result = (int64_t)number;
  } else {
    *result = !isfinite(number) ? 0 : number < 0 ? INT64_MIN : INT64_MAX;
  }
  return napi_ok;
}

napi_status gw_get_value_bool(napi_env env, napi_value value, bool *result) {
  (void)env;
  if (value->type != napi_boolean) return napi_boolean_expected;
  *result = value->truth;
  return napi_ok;
}

napi_status gw_typeof(napi_env env, napi_value value, napi_valuetype *result) {
  (void)env;
  *result = value->type;
  return napi_ok;
}

napi_status gw_strict_equals(napi_env env, napi_value lhs, napi_value rhs, bool *result) {
  if (lhs->type != rhs->type) {
    *result = false;
  } else if (lhs->type == napi_number) {
    *result = lhs->number == rhs->number;
  } else if (lhs->type == napi_boolean) {
    *result = lhs->truth == rhs->truth;
  } else if (lhs == rhs || lhs->type == napi_undefined || lhs->type == napi_null) {
    *result = true;
  } else {
    return java_strict_equals(env, lhs, rhs, result);
  }
  return napi_ok;
}

#define FORM_TEST(name, condition)                                        \
  napi_status gw_##name(napi_env env, napi_value value, bool *result) { \
    (void)env;                                                            \
    *result = (condition);                                                \
    return napi_ok;                                                       \
  }

FORM_TEST(is_array, value->form == GW_ARRAY)
FORM_TEST(is_error, value->form == GW_ERROR)
FORM_TEST(is_date, value->form == GW_DATE)
FORM_TEST(is_promise, value->form == GW_PROMISE)
FORM_TEST(is_arraybuffer, value->form == GW_ARRAY_BUFFER)
FORM_TEST(is_sharedarraybuffer, value->form == GW_SHARED_BUFFER)
FORM_TEST(is_typedarray, value->form == GW_TYPED_ARRAY)
FORM_TEST(is_dataview, value->form == GW_DATA_VIEW)
/* Node takes any view for a buffer. */
FORM_TEST(is_buffer, value->form == GW_TYPED_ARRAY || value->form == GW_DATA_VIEW)
