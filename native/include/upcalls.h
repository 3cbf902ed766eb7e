/* Calls from C into Java that are not part of Node-API. */
#ifndef GANGWAY_UPCALLS_H
#define GANGWAY_UPCALLS_H

#include <node_api.h>

#define GW_UPCALL

/* Makes a reference strong or weak, after its count crossed zero. */
GW_UPCALL napi_status java_sync_reference(napi_env env, napi_ref ref);

/* For --check-napi: stores the gw_breach of a slot whose value Java holds. */
GW_UPCALL napi_status java_check_slot(napi_env env, napi_value slot, uint32_t *breach);

/* A resource carries the async context from where work is created to where it completes. */
GW_UPCALL napi_status java_new_resource(napi_env env, napi_value object, napi_value name, uint64_t *resource);
GW_UPCALL napi_status java_destroy_resource(napi_env env, uint64_t resource);
GW_UPCALL napi_status java_complete_work(
    napi_env env, uint64_t resource, napi_async_complete_callback complete, napi_status status, void *data);

GW_UPCALL napi_status java_open_threadsafe(
    napi_env env, napi_threadsafe_function queue, napi_value func, napi_value object, napi_value name,
    napi_threadsafe_function_call_js call_js, void *context, uint64_t *id);
GW_UPCALL napi_status java_dispatch_threadsafe(napi_env env, uint64_t id);
GW_UPCALL napi_status java_finalize_threadsafe(napi_env env, uint64_t id, napi_finalize finalize, void *data);

GW_UPCALL napi_status java_add_async_hook(
    napi_env env, napi_async_cleanup_hook hook, napi_async_cleanup_hook_handle handle, void *arg);
GW_UPCALL napi_status java_remove_async_hook(napi_env env, napi_async_cleanup_hook_handle handle);

/* Writes the JavaScript stack to standard error. */
GW_UPCALL napi_status java_print_stack(napi_env env);

#endif
