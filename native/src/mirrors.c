/*
 * Reads what slots mirror of objects, and asks Java once the mirror may be out of date. Whatever can change is read
 * only from a fresh slot, so each function that can change it must be marked `js` or `disturbs` in functions.def.
 */
#include "gangway.h"

napi_status gw_get_array_length(napi_env env, napi_value value, uint32_t *result) {
  if (value->form != GW_ARRAY) return napi_array_expected;
  if (!gw_is_fresh(env, value)) return java_get_array_length(env, value, result);
  *result = (uint32_t)value->length;
  return napi_ok;
}

static napi_status read_memory(napi_value value, void **data, size_t *length) {
  if (data != NULL) *data = value->pointer;
  if (length != NULL) *length = value->length;
  return napi_ok;
}

napi_status gw_get_buffer_info(napi_env env, napi_value value, void **data, size_t *length) {
  if (value->form != GW_TYPED_ARRAY && value->form != GW_DATA_VIEW) return napi_invalid_arg;
  return gw_is_fresh(env, value) ? read_memory(value, data, length) : java_get_buffer_info(env, value, data, length);
}

napi_status gw_get_arraybuffer_info(napi_env env, napi_value value, void **data, size_t *length) {
  if (value->form != GW_ARRAY_BUFFER && value->form != GW_SHARED_BUFFER) return napi_invalid_arg;
  return gw_is_fresh(env, value) ? read_memory(value, data, length) : java_get_arraybuffer_info(env, value, data, length);
}

napi_status gw_get_typedarray_info(napi_env env, napi_value value, napi_typedarray_type *type, size_t *length,
                                   void **data, napi_value *arraybuffer, size_t *byte_offset) {
  static const uint8_t element_shift[] = {
      [napi_int16_array] = 1,    [napi_uint16_array] = 1,   [napi_float16_array] = 1,
      [napi_int32_array] = 2,    [napi_uint32_array] = 2,   [napi_float32_array] = 2,
      [napi_float64_array] = 3,  [napi_bigint64_array] = 3, [napi_biguint64_array] = 3};
  if (value->form != GW_TYPED_ARRAY) return napi_invalid_arg;
  if (type != NULL) *type = value->detail;
  if (!gw_is_fresh(env, value)) return java_get_typedarray_info(env, value, NULL, length, data, arraybuffer, byte_offset);
  if (arraybuffer != NULL) {
    if (GW_UNLIKELY(!gw_on_thread(env))) return napi_generic_failure;
    gw_form form = value->flags & GW_VIEWS_SHARED ? GW_SHARED_BUFFER : GW_ARRAY_BUFFER;
    *arraybuffer = gw_push_indirect(env, napi_object, form, GW_BUFFER_OF, value);
    if (GW_UNLIKELY(*arraybuffer == NULL)) return napi_generic_failure;
  }
  if (length != NULL) *length = value->length >> element_shift[value->detail];
  if (byte_offset != NULL) *byte_offset = value->offset;
  return read_memory(value, data, NULL);
}

napi_status gw_create_buffer_from_arraybuffer(napi_env env, napi_value arraybuffer, size_t offset, size_t length,
                                              napi_value *result) {
  if (arraybuffer->form != GW_ARRAY_BUFFER) return GW_UNRECORDED_INVALID_ARG;
  return java_create_buffer_from_arraybuffer(env, arraybuffer, offset, length, result);
}

static bool knows_wrap(napi_env env, napi_value value) {
  return (value->flags & GW_WRAP_KNOWN) && gw_is_fresh(env, value);
}

napi_status gw_unwrap(napi_env env, napi_value object, void **result) {
  if (!knows_wrap(env, object)) return java_unwrap(env, object, result);
  if (!(object->flags & GW_WRAPPED)) return napi_invalid_arg;
  *result = object->pointer;
  return napi_ok;
}

napi_status gw_check_object_type_tag(napi_env env, napi_value value, const napi_type_tag *tag, bool *result) {
  if (!knows_wrap(env, value)) return java_check_object_type_tag(env, value, tag, result);
  *result = (value->flags & GW_TAGGED) && value->length == tag->lower && value->offset == tag->upper;
  return napi_ok;
}

napi_status gw_get_value_external(napi_env env, napi_value value, void **result) {
  (void)env;
  if (value->type != napi_external) return napi_invalid_arg;
  *result = value->pointer;
  return napi_ok;
}
