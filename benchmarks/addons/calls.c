/* Functions that do next to nothing, so that a benchmark measures the way to them. */
#include <node_api.h>

static napi_value add(napi_env env, napi_callback_info info) {
  size_t argc = 2;
  napi_value argv[2], result;
  int32_t a, b;
  napi_get_cb_info(env, info, &argc, argv, NULL, NULL);
  if (napi_get_value_int32(env, argv[0], &a) != napi_ok || napi_get_value_int32(env, argv[1], &b) != napi_ok) {
    napi_throw_type_error(env, NULL, "add takes two numbers");
    return NULL;
  }
  napi_create_int32(env, (int32_t)((uint32_t)a + (uint32_t)b), &result);
  return result;
}

/* Sums one byte of every page. */
static napi_value sample(napi_env env, napi_callback_info info) {
  size_t argc = 1, length;
  napi_value buffer, result;
  void *data;
  napi_get_cb_info(env, info, &argc, &buffer, NULL, NULL);
  if (napi_get_buffer_info(env, buffer, &data, &length) != napi_ok) {
    napi_throw_type_error(env, NULL, "sample takes a Buffer");
    return NULL;
  }
  uint32_t sum = 0;
  for (size_t i = 0; i < length; i += 4096) sum += ((const uint8_t *)data)[i];
  napi_create_uint32(env, sum, &result);
  return result;
}

NAPI_MODULE_INIT() {
  napi_property_descriptor members[] = {{.utf8name = "add", .method = add}, {.utf8name = "sample", .method = sample}};
  napi_define_properties(env, exports, sizeof members / sizeof *members, members);
  return exports;
}
