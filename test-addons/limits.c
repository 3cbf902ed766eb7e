/* Calls whose size the script chooses, up to and past Gangway's limits. */
#include <sys/mman.h>

#include "support.h"

/* Zeroes that take no memory until they are written. */
static void *zeroes(size_t size) {
  return mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
}

FN(buffer) {
  napi_value result = NULL;
  napi_create_buffer(env, to_int(env, a[0]), NULL, &result);
  return result;
}

FN(string) {
  size_t length = to_int(env, a[0]);
  char *bytes = zeroes(length);
  napi_value result = NULL;
  napi_status status = napi_create_string_utf8(env, bytes, length, &result);
  munmap(bytes, length);
  return status == napi_ok ? result : outcome(env, status, NULL);
}

FN(readString) {
  size_t length = 0;
  napi_get_value_string_utf8(env, a[0], NULL, 0, &length);
  char *bytes = malloc(length + 1);
  napi_get_value_string_utf8(env, a[0], bytes, length + 1, &length);
  free(bytes);
  return number(env, length);
}

/* A power of two that takes a[0] words. */
FN(bigint) {
  size_t count = to_int(env, a[0]);
  uint64_t *words = zeroes(count * sizeof *words);
  napi_value result = NULL;
  words[count - 1] = 1;
  napi_create_bigint_words(env, 0, count, words, &result);
  munmap(words, count * sizeof *words);
  return result;
}

/* Makes up to a[0] numbers, or with a[1] objects, in one scope. Returns how that went. */
FN(handles) {
  int64_t wanted = to_int(env, a[0]), made = 0;
  bool objects = to_int(env, a[1]);
  napi_handle_scope scope;
  napi_value value;
  napi_status status = napi_ok;
  napi_open_handle_scope(env, &scope);
  while (made < wanted && status == napi_ok) {
    status = objects ? napi_create_object(env, &value) : napi_create_double(env, 1, &value);
    made += status == napi_ok;
  }
  napi_close_handle_scope(env, scope);
  return outcome(env, status, number(env, made));
}

/* Fills the scope with numbers, and then asks for an object. */
FN(objectPastHandles) {
  napi_handle_scope scope;
  napi_value value;
  napi_open_handle_scope(env, &scope);
  while (napi_create_double(env, 1, &value) == napi_ok) continue;
  napi_create_object(env, &value);
  napi_close_handle_scope(env, scope);
  return NULL;
}

/* Holds up to a[0] references at once. */
FN(references) {
  int64_t wanted = to_int(env, a[0]), made = 0;
  napi_ref *refs = malloc(wanted * sizeof *refs);
  napi_value target = object(env);
  napi_status status = napi_ok;
  while (made < wanted && (status = napi_create_reference(env, target, 1, &refs[made])) == napi_ok) made++;
  for (int64_t i = 0; i < made; i++) napi_delete_reference(env, refs[i]);
  free(refs);
  return outcome(env, status, number(env, made));
}

/* Makes an array of a[0] elements, or with a[1] an object with as many properties, and reads it back. */
FN(members) {
  uint32_t count = to_int(env, a[0]), found = 0;
  bool named = to_int(env, a[1]);
  napi_value target = object(env), keys, value;
  char name[16];
  if (!named) napi_create_array(env, &target);
  for (uint32_t i = 0; i < count; i++) {
    snprintf(name, sizeof name, "key%u", i);
    named ? napi_set_named_property(env, target, name, number(env, i)) : napi_set_element(env, target, i, number(env, i));
  }
  napi_get_property_names(env, target, &keys);
  for (uint32_t i = 0; i < count; i++) {
    napi_get_element(env, keys, i, &value);
    napi_get_property(env, target, value, &value);
    found += to_int(env, value) == i;
  }
  return number(env, found);
}

FN(callBack) {
  call(env, a[0], NULL);
  return NULL;
}

NAPI_MODULE_INIT() {
  EXPORT(buffer);
  EXPORT(string);
  EXPORT(readString);
  EXPORT(bigint);
  EXPORT(handles);
  EXPORT(objectPastHandles);
  EXPORT(references);
  EXPORT(members);
  EXPORT(callBack);
  return exports;
}
