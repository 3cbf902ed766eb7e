/* Registers as addons built with old headers do: from a constructor, with no exported entry point. */
#include "support.h"

static napi_value initialize(napi_env env, napi_value exports) {
  static int loads;
  const napi_node_version *node;
  napi_ref ref;
  napi_get_node_version(env, &node);
  napi_set_named_property(env, exports, "loads", number(env, ++loads));
  napi_set_named_property(env, exports, "version", text(env, "%u.%u.%u", node->major, node->minor, node->patch));
  napi_set_named_property(env, exports, "release", text(env, "%s", node->release));
  napi_set_named_property(env, exports, "primitiveReference", outcome(env, napi_create_reference(env, number(env, 1), 1, &ref), NULL));
  return exports;
}

static napi_module module = {.nm_version = 1, .nm_filename = __FILE__, .nm_register_func = initialize, .nm_modname = "registration"};

__attribute__((constructor)) static void register_module(void) { napi_module_register(&module); }
