/* The experimental functions that Node 24 exports and node-api-headers leaves out. */
#pragma once
#include <node_api.h>

napi_status node_api_post_finalizer(napi_env, napi_finalize, void *data, void *hint);
napi_status node_api_set_prototype(napi_env, napi_value object, napi_value prototype);
napi_status node_api_is_sharedarraybuffer(napi_env, napi_value, bool *result);
napi_status node_api_create_sharedarraybuffer(napi_env, size_t length, void **data, napi_value *result);
napi_status node_api_create_external_sharedarraybuffer(napi_env, void *data, size_t length,
                                                       void (*finalize)(void *data, void *hint), void *hint,
                                                       napi_value *result);
napi_status node_api_create_object_with_properties(napi_env, napi_value prototype, const napi_value *names,
                                                   const napi_value *values, size_t count, napi_value *result);
