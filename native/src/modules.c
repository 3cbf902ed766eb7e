/* Registration, and what an addon asks about its surroundings. */
#include <stdlib.h>

#include "gangway.h"

static _Thread_local napi_addon_register_func registered_init;

static napi_value refuse_missing_init(napi_env env, napi_value exports) {
  napi_throw_error(env, NULL, "Module has no declared entry point. Set nm_register_func in its napi_module.");
  return exports;
}

/* A constructor in the addon calls this during dlopen. */
void napi_module_register(napi_module *module) {
  uint64_t start;
  gw_watch_enter(NULL, GW_napi_module_register, NULL, 0, &start);
  if (module != NULL) registered_init = module->nm_register_func != NULL ? module->nm_register_func : refuse_missing_init;
  gw_watch_exit(NULL, GW_napi_module_register, napi_ok, start);
}

GW_EXPORT napi_addon_register_func gw_take_registered_init(void) {
  napi_addon_register_func init = registered_init;
  registered_init = NULL;
  return init;
}

/* Constructors run at the first dlopen only, so later loads ask here. The caller holds a lock. */
GW_EXPORT void *gw_remember_init(void *library, void *init) {
  static struct entry {
    void *library;
    void *init;
    struct entry *next;
  } *entries;
  if (init == NULL) {
    struct entry *found = entries;
    while (found != NULL && found->library != library) found = found->next;
    return found == NULL ? NULL : found->init;
  }
  struct entry *added = malloc(sizeof *added);
  if (added != NULL) {
    *added = (struct entry){library, init, entries};
    entries = added;
  }
  return init;
}

napi_status gw_get_version(napi_env env, uint32_t *result) {
  (void)env;
  *result = NAPI_VERSION;
  return napi_ok;
}

napi_status gw_get_node_version(napi_env env, const napi_node_version **version) {
  static const napi_node_version followed = {24, 24, 0, "node"};
  (void)env;
  *version = &followed;
  return napi_ok;
}

napi_status gw_get_module_file_name(napi_env env, const char **result) {
  *result = env->url;
  return napi_ok;
}

napi_status gw_get_uv_event_loop(napi_env env, struct uv_loop_s **loop) {
  pthread_mutex_lock(&gw_foreign_lock);
  *loop = env->runtime->loop;
  pthread_mutex_unlock(&gw_foreign_lock);
  return *loop == NULL ? napi_generic_failure : napi_ok;
}

napi_status gw_set_instance_data(napi_env env, void *data, napi_finalize finalize_cb, void *finalize_hint) {
  env->instance_data = data;
  return java_set_instance_data(env, data, finalize_cb, finalize_hint);
}

napi_status gw_get_instance_data(napi_env env, void **data) {
  *data = env->instance_data;
  return napi_ok;
}

struct napi_async_cleanup_hook_handle__ {
  napi_env env;
};

napi_status gw_add_async_cleanup_hook(napi_env env, napi_async_cleanup_hook hook, void *arg,
                                      napi_async_cleanup_hook_handle *remove_handle) {
  napi_async_cleanup_hook_handle handle = malloc(sizeof *handle);
  if (handle == NULL) return napi_generic_failure;
  handle->env = env;
  napi_status status = java_add_async_hook(env, hook, handle, arg);
  if (status != napi_ok) {
    free(handle);
  } else if (remove_handle != NULL) {
    *remove_handle = handle;
  }
  return status;
}

napi_status napi_remove_async_cleanup_hook(napi_async_cleanup_hook_handle handle) {
  if (handle == NULL) return napi_invalid_arg;
  napi_env env = handle->env;
  uint64_t start;
  gw_watch_enter(env, GW_napi_remove_async_cleanup_hook, NULL, 0, &start);
  napi_status status = java_remove_async_hook(env, handle);
  if (status == napi_ok) free(handle);
  gw_watch_exit(env, GW_napi_remove_async_cleanup_hook, status, start);
  return status;
}
