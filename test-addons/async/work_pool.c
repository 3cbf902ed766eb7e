/* Async work on libuv's pool, from a plan with one letter for each job. */
#include <uv.h>

#include "support.h"

typedef struct {
  uv_work_t request;
  napi_async_work work;
  napi_ref listener;
  int index;
  char kind;
} Job;

static Job *jobs[4096];
static int executed, blocked, gate;

static void execute(napi_env env, void *data) {
  if (((Job *)data)->kind == 'q') {
    bump(&executed);
  } else {
    bump(&blocked);
    await_count(&gate, 1);
  }
}

static void complete(napi_env env, napi_status status, void *data) {
  Job *job = data;
  TELL(job->listener, "%d %s", job->index, status_name(status));
  napi_delete_reference(env, job->listener);
  napi_delete_async_work(env, job->work);
  free(job);
}

static void execute_request(uv_work_t *request) { execute(NULL, request); }
static void free_request(uv_work_t *request, int error) { free(request); }

/* (plan, listener). q: quick work, b: work that blocks, u: a libuv request that blocks. */
FN(queue) {
  char plan[sizeof jobs / sizeof *jobs];
  size_t count;
  uv_loop_t *loop;
  napi_get_uv_event_loop(env, &loop);
  napi_get_value_string_utf8(env, a[0], plan, sizeof plan, &count);
  executed = blocked = gate = 0;
  for (size_t i = 0; i < count; i++) {
    Job *job = jobs[i] = calloc(1, sizeof *job);
    job->index = (int)i;
    job->kind = plan[i];
    if (job->kind == 'u') continue;
    job->listener = hold(env, a[1]);
    napi_create_async_work(env, NULL, text(env, "job"), execute, complete, job, &job->work);
  }
  for (size_t i = 0; i < count; i++) {
    if (plan[i] == 'u') {
      uv_queue_work(loop, &jobs[i]->request, execute_request, free_request);
    } else {
      napi_queue_async_work(env, jobs[i]->work);
    }
  }
  return NULL;
}

FN(cancel) { return outcome(env, napi_cancel_async_work(env, jobs[to_int(env, a[0])]->work), NULL); }

/* (executed, blocked). Waits without letting the loop run, and then a little for any excess. */
FN(awaitCounts) {
  await_count(&executed, (int)to_int(env, a[0]));
  await_count(&blocked, (int)to_int(env, a[1]));
  usleep(20000);
  return text(env, "%d executed, %d blocked", peek(&executed), peek(&blocked));
}

FN(openGate) { return number(env, bump(&gate)); }

NAPI_MODULE_INIT() {
  EXPORT(queue);
  EXPORT(cancel);
  EXPORT(awaitCounts);
  EXPORT(openGate);
  return exports;
}
