#include "support.h"

enum { UTF8, LATIN1, UTF16 };

static napi_status fetch(napi_env env, int encoding, napi_value v, void *buf, size_t size, size_t *n) {
  if (encoding == UTF8) return napi_get_value_string_utf8(env, v, buf, size, n);
  if (encoding == LATIN1) return napi_get_value_string_latin1(env, v, buf, size, n);
  return napi_get_value_string_utf16(env, v, buf, size, n);
}

/* a: encoding, value */
FN(measure) {
  size_t n = 999;
  napi_status s = fetch(env, to_int(env, a[0]), a[1], NULL, 0, &n);
  return outcome(env, s, number(env, n));
}

/* a: encoding, value, buffer size in units. Shows the units written, terminator included. */
FN(copy) {
  int encoding = to_int(env, a[0]);
  size_t size = to_int(env, a[2]), n = 999, width = encoding == UTF16 ? 2 : 1;
  union { unsigned char bytes[64]; char16_t units[32]; } buf;
  char s[TEXT_MAX] = "";
  memset(&buf, 0xAA, sizeof buf);
  append(s, "%s", status_name(fetch(env, encoding, a[1], &buf, size, &n)));
  append(s, " %zu:", n);
  for (size_t i = 0; i <= n && i < size; i++)
    append(s, width == 2 ? " %04x" : " %02x", width == 2 ? buf.units[i] : buf.bytes[i]);
  for (size_t i = size * width; i < sizeof buf; i++)
    if (buf.bytes[i] != 0xAA) { append(s, " OVERRUN"); break; }
  return text(env, "%s", s);
}

FN(copyWithoutCount) {
  char buf[8] = "-------";
  napi_status s = napi_get_value_string_utf8(env, a[0], buf, sizeof buf, NULL);
  return text(env, "%s %s", status_name(s), buf);
}

NAPI_MODULE_INIT() { EXPORT(measure); EXPORT(copy); EXPORT(copyWithoutCount); return exports; }
