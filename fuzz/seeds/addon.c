/* The fuzzer's first inputs: a versioned, an unversioned and a weak import, and both exports. */
#include <unistd.h>

int napi_get_undefined(void *env, void **result);
__attribute__((weak)) int node_api_optional(void);

int node_api_module_get_api_version_v1(void) { return 9; }

void *napi_register_module_v1(void *env, void *exports) {
  if (getpid() != node_api_optional()) napi_get_undefined(env, &exports);
  return exports;
}
