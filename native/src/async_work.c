/* Work on libuv's thread pool. */
#include <stdlib.h>
#include <uv.h>

#include "gangway.h"

struct napi_async_work__ {
  uv_work_t request;
  napi_env env;
  napi_async_execute_callback execute;
  napi_async_complete_callback complete;
  void *data;
  uint64_t resource;
  bool ever_queued;
  bool queued;
  bool deleted; /* while queued, so that freeing it has to wait */
};

/* Java only converts the two arguments and tells async_hooks. */
static bool needs_java(napi_env env, napi_value resource, napi_value name) {
  return !gw_on_thread(env) || env->runtime->tracks_resources || name->type != napi_string ||
         (resource != NULL && resource->type != napi_object);
}

napi_status gw_create_async_work(napi_env env, napi_value async_resource, napi_value async_resource_name,
                                 napi_async_execute_callback execute, napi_async_complete_callback complete,
                                 void *data, napi_async_work *result) {
  napi_async_work work = malloc(sizeof *work);
  if (work == NULL) return napi_generic_failure;
  *work = (struct napi_async_work__){.env = env, .execute = execute, .complete = complete, .data = data};
  napi_status status = needs_java(env, async_resource, async_resource_name)
                           ? java_new_resource(env, async_resource, async_resource_name, &work->resource)
                           : napi_ok;
  if (status == napi_ok) {
    *result = work;
  } else {
    free(work);
  }
  return status;
}

napi_status gw_delete_async_work(napi_env env, napi_async_work work) {
  (void)env;
  if (work->queued) {
    work->deleted = true;
    return napi_ok;
  }
  if (work->resource != 0) java_destroy_resource(work->env, work->resource);
  free(work);
  return napi_ok;
}

static void execute_work(uv_work_t *request) {
  napi_async_work work = (napi_async_work)request;
  work->execute(work->env, work->data);
}

static void after_work(uv_work_t *request, int error) {
  napi_async_work work = (napi_async_work)request;
  work->env->runtime->queued_work--;
  work->queued = false;
  if (work->deleted) {
    gw_delete_async_work(work->env, work);
  } else if (work->complete != NULL) {
    /* The completion may delete the work. */
    java_complete_work(work->env, work->resource, work->complete, error != 0 ? napi_cancelled : napi_ok, work->data);
  }
}

napi_status gw_queue_async_work(napi_env env, napi_async_work work) {
  gw_runtime *runtime = env->runtime;
  if (work->queued || runtime->loop == NULL) return napi_generic_failure;
  if (uv_queue_work(runtime->loop, &work->request, execute_work, after_work) != 0) return napi_generic_failure;
  work->queued = work->ever_queued = true;
  runtime->queued_work++;
  return napi_ok;
}

napi_status gw_cancel_async_work(napi_env env, napi_async_work work) {
  (void)env;
  if (!work->queued) return work->ever_queued ? napi_generic_failure : napi_invalid_arg;
  return uv_cancel((uv_req_t *)&work->request) == 0 ? napi_ok : napi_generic_failure;
}
