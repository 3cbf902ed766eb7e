#define _GNU_SOURCE
#include "support.h"
#include <dlfcn.h>

static int loads;

FN(instance) { void *p = NULL; napi_get_instance_data(env, &p); return number(env, INT(p)); }

FN(host) {
  const char *file = NULL;
  const napi_node_version *node = NULL;
  uint32_t version = 0;
  node_api_get_module_file_name(env, &file);
  note("file name is a file URL of the addon: %s", YES(file && !strncmp(file, "file:///", 8) && strstr(file, "module_init.node")));
  napi_get_version(env, &version);
  note("Node-API version is at least 9: %s", YES(version >= 9));
  note("has a release name: %s", YES(napi_get_node_version(env, &node) == napi_ok && node->release && node->release[0]));
  note("functions can be found through the process handle: %s", YES(dlsym(dlopen(NULL, RTLD_LAZY), "napi_create_object")));
  note("the addon's own symbols stay private: %s", YES(!dlsym(dlopen(NULL, RTLD_LAZY), "module_init_marker")));
  return notes(env);
}
int module_init_marker;

/* Behaves differently on each load. The counter shows that the library itself stays loaded. */
NAPI_MODULE_INIT() {
  napi_value fn;
  void *inherited = NULL;
  napi_get_instance_data(env, &inherited);
  napi_set_instance_data(env, PTR(++loads), NULL, NULL);
  napi_set_named_property(env, exports, "load", number(env, loads));
  napi_set_named_property(env, exports, "startedEmpty", boolean(env, !inherited));
  EXPORT(instance); EXPORT(host);
  switch (loads) {
    case 1: return NULL;
    case 2: napi_create_function(env, "replacement", NAPI_AUTO_LENGTH, instance, NULL, &fn); return fn;
    case 3: napi_throw_range_error(env, "E_INIT", "refusing to load"); return NULL;
    case 4: napi_throw_type_error(env, "E_INIT_AGAIN", "refusing again"); return exports;
    case 5: return exports;
    default: return number(env, 42);
  }
}
