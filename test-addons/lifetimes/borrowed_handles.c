/* Handles that come from a reference or a view, and what happens to those meanwhile. */
#define NAPI_VERSION 10
#include "support.h"

static napi_value pair(napi_env env, napi_value first, napi_value second) {
  napi_value list;
  napi_create_array(env, &list);
  napi_set_element(env, list, 0, first);
  napi_set_element(env, list, 1, second);
  return list;
}

/* Returns a reference to what `make` returns, of which no handle is left. */
static napi_ref hold_made(napi_env env, napi_value make) {
  napi_handle_scope scope;
  napi_value made;
  napi_open_handle_scope(env, &scope);
  napi_call_function(env, undefined(env), make, 0, NULL, &made);
  napi_ref ref = hold(env, made);
  napi_close_handle_scope(env, scope);
  return ref;
}

/* (make, meanwhile) */
FN(afterDelete) {
  napi_ref ref = hold_made(env, a[0]);
  napi_value first = held(env, ref), second = held(env, ref);
  napi_delete_reference(env, ref);
  napi_ref successor = hold(env, a[1]);
  call(env, held(env, successor), NULL);
  napi_delete_reference(env, successor);
  return pair(env, first, second);
}

/* (make, meanwhile) */
FN(afterUnref) {
  napi_ref ref = hold_made(env, a[0]);
  napi_value first = held(env, ref);
  napi_reference_unref(env, ref, NULL);
  call(env, a[1], NULL);
  napi_reference_ref(env, ref, NULL);
  napi_value second = held(env, ref);
  napi_delete_reference(env, ref);
  return pair(env, first, second);
}

/* (value, bytes). The second read finds a string's bytes where the first one's handle was. */
FN(afterReuse) {
  napi_ref ref = hold(env, a[0]);
  napi_handle_scope scope;
  napi_value string;
  void *bytes;
  size_t length;
  napi_get_buffer_info(env, a[1], &bytes, &length);
  napi_open_handle_scope(env, &scope);
  number(env, 0);
  held(env, ref);
  napi_close_handle_scope(env, scope);
  napi_create_string_latin1(env, bytes, length, &string);
  napi_value value = held(env, ref);
  napi_delete_reference(env, ref);
  return pair(env, value, string);
}

/* (value, meanwhile) */
FN(escaped) {
  napi_ref ref = hold(env, a[0]);
  napi_escapable_handle_scope scope;
  napi_value value;
  napi_open_escapable_handle_scope(env, &scope);
  napi_escape_handle(env, scope, held(env, ref), &value);
  napi_close_escapable_handle_scope(env, scope);
  napi_delete_reference(env, ref);
  call(env, a[1], NULL);
  return value;
}

/* (array, view, change). Reads both through references, after the script has changed them. */
FN(lengths) {
  napi_ref array = hold(env, a[0]), view = hold(env, a[1]);
  uint32_t elements;
  size_t length;
  napi_typedarray_type type;
  call(env, a[2], NULL);
  napi_get_array_length(env, held(env, array), &elements);
  napi_get_typedarray_info(env, held(env, view), &type, &length, NULL, NULL, NULL);
  napi_delete_reference(env, array);
  napi_delete_reference(env, view);
  return text(env, "%u elements, type %d of length %zu", elements, type, length);
}

/* (key, targets). Defines and then reads one held key on each target. */
FN(withHeldKey) {
  napi_ref key = hold(env, a[0]);
  napi_value target, value;
  for (uint32_t i = 0, count = 0; napi_get_array_length(env, a[1], &count) == napi_ok && i < count; i++) {
    napi_property_descriptor property = {
        .name = held(env, key), .value = number(env, i), .attributes = napi_default_jsproperty};
    napi_get_element(env, a[1], i, &target);
    napi_status status = napi_define_properties(env, target, 1, &property);
    char description[TEXT_MAX] = "";
    napi_get_property(env, target, held(env, key), &value);
    describe(env, value, description);
    note("%s %s", status_name(status), description);
  }
  napi_delete_reference(env, key);
  return notes(env);
}

/* (makeView). Returns the view's buffer, out of the scope that had the view, and what it is. */
FN(bufferOf) {
  napi_escapable_handle_scope scope;
  napi_value view, buffer;
  size_t length = 0;
  bool plain;
  napi_open_escapable_handle_scope(env, &scope);
  napi_call_function(env, undefined(env), a[0], 0, NULL, &view);
  napi_get_typedarray_info(env, view, NULL, NULL, NULL, &buffer, NULL);
  napi_is_arraybuffer(env, buffer, &plain);
  if (plain) napi_get_arraybuffer_info(env, buffer, NULL, &length);
  napi_escape_handle(env, scope, buffer, &buffer);
  napi_close_escapable_handle_scope(env, scope);
  return pair(env, text(env, "ArrayBuffer: %s, %zu bytes", YES(plain), length), buffer);
}

NAPI_MODULE_INIT() {
  EXPORT(afterDelete);
  EXPORT(afterUnref);
  EXPORT(afterReuse);
  EXPORT(escaped);
  EXPORT(lengths);
  EXPORT(withHeldKey);
  EXPORT(bufferOf);
  return exports;
}
