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
  bool queued;
  bool deleted; /* while queued, so that freeing it has to wait */
};

napi_status gw_create_async_work(napi_env env, napi_value async_resource, napi_value async_resource_name,
                                 napi_async_execute_callback execute, napi_async_complete_callback complete,
                                 void *data, napi_async_work *result) {
  napi_async_work work = malloc(sizeof *work);
  if (work == NULL) return napi_generic_failure;
  *work = (struct napi_async_work__){.env = env, .execute = execute, .complete = complete, .data = data};
  napi_status status = java_new_resource(env, async_resource, async_resource_name, &work->resource);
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

static void complete_work(uv_work_t *request, int error) {
  napi_async_work work = (napi_async_work)request;
  work->env->runtime->queued_work--;
  work->queued = false;
  if (work->deleted) {
    gw_delete_async_work(work->env, work);
  } else if (work->complete != NULL) {
    /* The completion may delete the work. */
    java_complete_work(work->env, work->resource, work->complete, error == 0 ? napi_ok : napi_cancelled, work->data);
  }
}

napi_status gw_queue_async_work(napi_env env, napi_async_work work) {
  if (work->queued || env->runtime->loop == NULL) return napi_generic_failure;
  if (uv_queue_work(env->runtime->loop, &work->request, execute_work, complete_work) != 0) return napi_generic_failure;
  work->queued = true;
  env->runtime->queued_work++;
  return napi_ok;
}

napi_status gw_cancel_async_work(napi_env env, napi_async_work work) {
  (void)env;
  /* libuv tells work that was never queued by its request type. */
  if (!work->queued) return work->request.type == UV_WORK ? napi_generic_failure : napi_invalid_arg;
  return uv_cancel((uv_req_t *)&work->request) == 0 ? napi_ok : napi_generic_failure;
}
