/* Short strings, whose bytes sit among the slots so that neither direction needs an upcall. */
#include "gangway.h"

static bool is_ascii(const char *text, size_t length) {
  uint64_t seen = 0;
  size_t i = 0;
  for (uint64_t word; i + sizeof word <= length; i += sizeof word) {
    memcpy(&word, text + i, sizeof word);
    seen |= word;
  }
  for (; i < length; i++) seen |= (uint8_t)text[i];
  return (seen & 0x8080808080808080) == 0;
}

static napi_status create(napi_env env, gw_form form, const char *text, size_t length, napi_value *result) {
  if (text == NULL && length > 0) return napi_invalid_arg;
  if (length == NAPI_AUTO_LENGTH) length = strlen(text);
  if (length > GW_TEXT_LIMIT) {
    return (form == GW_UTF8 ? java_create_string_utf8 : java_create_string_latin1)(env, text, length, result);
  }
  size_t text_slots = (length + sizeof **result - 1) / sizeof **result;
  napi_value slot = gw_push(env, napi_string, is_ascii(text, length) ? GW_ASCII : form, 1 + text_slots);
  if (GW_UNLIKELY(slot == NULL)) return napi_generic_failure;
  if (length > 0) memmove(slot + 1, text, length);
  slot->pointer = slot + 1;
  slot->length = length;
  *result = slot;
  return napi_ok;
}

napi_status gw_create_string_utf8(napi_env env, const char *str, size_t length, napi_value *result) {
  return create(env, GW_UTF8, str, length, result);
}

napi_status gw_create_string_latin1(napi_env env, const char *str, size_t length, napi_value *result) {
  return create(env, GW_LATIN1, str, length, result);
}

/* Keys are interned where they are used, so making one takes nothing more. */
napi_status gw_create_property_key_utf8(napi_env env, const char *str, size_t length, napi_value *result) {
  return create(env, GW_UTF8, str, length, result);
}

napi_status gw_create_property_key_latin1(napi_env env, const char *str, size_t length, napi_value *result) {
  return create(env, GW_LATIN1, str, length, result);
}

/* Copies an ASCII string into units of `unit_size` bytes. */
static inline napi_status copy_ascii(napi_value value, void *buf, size_t bufsize, size_t unit_size, size_t *result) {
  size_t count = value->length;
  if (buf != NULL && bufsize == 0) {
    count = 0;
  } else if (buf != NULL) {
    const char *text = value->pointer;
    if (count >= bufsize) count = bufsize - 1;
    if (unit_size == 1) {
      memmove(buf, text, count);
      ((char *)buf)[count] = 0;
    } else {
      for (size_t i = 0; i < count; i++) ((char16_t *)buf)[i] = (char16_t)text[i];
      ((char16_t *)buf)[count] = 0;
    }
  }
  if (result != NULL) *result = count;
  return napi_ok;
}

#define STRING_READER(name, unit)                                                                    \
  napi_status gw_##name(napi_env env, napi_value value, unit *buf, size_t bufsize, size_t *result) { \
    if (value->type != napi_string) return napi_string_expected;                                     \
    if (buf == NULL && result == NULL) return napi_invalid_arg;                                      \
    if (value->form == GW_ASCII) return copy_ascii(value, buf, bufsize, sizeof(unit), result);       \
    return java_##name(env, value, buf, bufsize, result);                                            \
  }

STRING_READER(get_value_string_utf8, char)
STRING_READER(get_value_string_latin1, char)
STRING_READER(get_value_string_utf16, char16_t)

napi_status gw_coerce_to_string(napi_env env, napi_value value, napi_value *result) {
  if (value->type != napi_string) return java_coerce_to_string(env, value, result);
  *result = value;
  return napi_ok;
}
