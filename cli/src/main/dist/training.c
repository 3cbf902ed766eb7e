/* The addon of training.cjs: it makes the calls that most addons make. */
#define NAPI_VERSION 9
#include <node_api.h>
#include <stdlib.h>

static void release(napi_env env, void *data, void *hint) {
  (void)env, (void)hint;
  free(data);
}

static napi_value construct(napi_env env, napi_callback_info info) {
  napi_value self;
  napi_get_cb_info(env, info, NULL, NULL, &self, NULL);
  napi_wrap(env, self, calloc(1, sizeof(int)), release, NULL, NULL);
  return self;
}

static napi_value next(napi_env env, napi_callback_info info) {
  napi_value self, result;
  void *count;
  napi_get_cb_info(env, info, NULL, NULL, &self, NULL);
  napi_unwrap(env, self, &count);
  napi_create_int32(env, ++*(int *)count, &result);
  return result;
}

static napi_value describe(napi_env env, napi_callback_info info) {
  size_t argc = 5;
  napi_value argv[5], result, value;
  napi_ref reference;
  napi_get_cb_info(env, info, &argc, argv, NULL, NULL);
  napi_create_object(env, &result);
  napi_get_named_property(env, argv[3], "id", &value);
  napi_call_function(env, result, argv[4], 1, &value, &value);
  napi_set_element(env, value, 1, argv[0]);
  napi_create_reference(env, value, 1, &reference);
  napi_delete_reference(env, reference);
  napi_create_string_utf8(env, "é", NAPI_AUTO_LENGTH, &value);
  napi_set_named_property(env, result, "name", value);
  napi_create_external_buffer(env, 8, calloc(1, 8), release, NULL, &value);
  napi_create_buffer_copy(env, 4, "text", NULL, &value);
  napi_set_property(env, result, argv[0], value);
  return result;
}

/* Copies an object's properties, and gives each to a callback that a reference holds. */
static napi_value copy(napi_env env, napi_callback_info info) {
  size_t argc = 3, length;
  napi_value argv[3], names, result, list, callback, buffer;
  napi_ref reference;
  uint32_t count;
  void *bytes;
  char text[64];
  bool present;
  napi_get_cb_info(env, info, &argc, argv, NULL, NULL);
  napi_get_typedarray_info(env, argv[2], NULL, &length, &bytes, &buffer, NULL);
  napi_create_reference(env, argv[1], 1, &reference);
  napi_get_property_names(env, argv[0], &names);
  napi_get_array_length(env, names, &count);
  napi_has_named_property(env, argv[0], "id", &present);
  napi_create_object(env, &result);
  napi_create_array_with_length(env, count, &list);
  for (uint32_t i = 0; i < count; i++) {
    napi_property_descriptor property = {.attributes = napi_default_jsproperty};
    napi_value entry[3];
    napi_get_element(env, names, i, &property.name);
    napi_get_property(env, argv[0], property.name, &entry[0]);
    napi_get_value_string_utf8(env, property.name, text, sizeof text, &length);
    napi_create_string_utf8(env, text, length, &entry[1]);
    napi_create_double(env, i / 2.0, &entry[2]);
    napi_get_reference_value(env, reference, &callback);
    napi_call_function(env, result, callback, 3, entry, &property.value);
    napi_define_properties(env, result, 1, &property);
    napi_set_element(env, list, i, property.value);
  }
  napi_delete_reference(env, reference);
  napi_set_named_property(env, result, "list", list);
  return result;
}

typedef struct {
  napi_async_work work;
  napi_deferred deferred;
} job;

static void execute(napi_env env, void *data) { (void)env, (void)data; }

static void complete(napi_env env, napi_status status, void *data) {
  job *done = data;
  napi_value value;
  napi_get_boolean(env, status == napi_ok, &value);
  napi_resolve_deferred(env, done->deferred, value);
  napi_delete_async_work(env, done->work);
  free(done);
}

static napi_value later(napi_env env, napi_callback_info info) {
  (void)info;
  napi_value name, promise;
  job *next = malloc(sizeof *next);
  napi_create_string_utf8(env, "later", NAPI_AUTO_LENGTH, &name);
  napi_create_promise(env, &next->deferred, &promise);
  napi_create_async_work(env, NULL, name, execute, complete, next, &next->work);
  napi_queue_async_work(env, next->work);
  return promise;
}

NAPI_MODULE_INIT() {
  napi_property_descriptor method = {.utf8name = "next", .method = next};
  napi_property_descriptor members[] = {
      {.utf8name = "Counter"},
      {.utf8name = "describe", .method = describe},
      {.utf8name = "copy", .method = copy},
      {.utf8name = "later", .method = later}};
  napi_define_class(env, "Counter", NAPI_AUTO_LENGTH, construct, NULL, 1, &method, &members[0].value);
  napi_define_properties(env, exports, sizeof members / sizeof *members, members);
  return exports;
}
