/* Async work whose progress the script controls through a gate. */
#include "support.h"

typedef struct {
  napi_async_work work;
  napi_ref listener;
  pthread_t script_thread;
  int executions, rounds;
  bool gated, off_thread;
} Job;

static int started, gate;

static void execute(napi_env env, void *data) {
  Job *job = data;
  job->executions++;
  job->off_thread = !pthread_equal(pthread_self(), job->script_thread);
  if (job->gated) {
    bump(&started);
    await_count(&gate, 1);
  }
}

static void complete(napi_env env, napi_status status, void *data) {
  Job *job = data;
  if (status == napi_ok && job->executions < job->rounds) {
    napi_queue_async_work(env, job->work);
    return;
  }
  TELL(job->listener, "%s after %d executions, off thread: %s, completed on thread: %s", status_name(status),
       job->executions, YES(job->off_thread), YES(pthread_equal(pthread_self(), job->script_thread)));
  napi_delete_reference(env, job->listener);
  napi_delete_async_work(env, job->work);
  free(job);
}

/* (listener, rounds, gated) => job */
FN(queue) {
  Job *job = calloc(1, sizeof *job);
  napi_value handle;
  job->listener = hold(env, a[0]);
  job->rounds = (int)to_int(env, a[1]);
  job->script_thread = pthread_self();
  napi_get_value_bool(env, a[2], &job->gated);
  napi_create_async_work(env, NULL, text(env, "job"), execute, complete, job, &job->work);
  napi_queue_async_work(env, job->work);
  napi_create_external(env, job, NULL, NULL, &handle);
  return handle;
}

FN(cancel) {
  void *job;
  napi_get_value_external(env, a[0], &job);
  return outcome(env, napi_cancel_async_work(env, ((Job *)job)->work), NULL);
}

FN(awaitStarted) { return boolean(env, await_count(&started, (int)to_int(env, a[0]))); }
FN(openGate) { return number(env, bump(&gate)); }

FN(misuse) {
  napi_async_work work;
  napi_value name = text(env, "job"), exception;
  NOTE(napi_create_async_work(NULL, NULL, name, execute, complete, NULL, &work));
  NOTE(napi_create_async_work(env, NULL, NULL, execute, complete, NULL, &work));
  NOTE(napi_create_async_work(env, NULL, name, NULL, complete, NULL, &work));
  NOTE(napi_create_async_work(env, NULL, name, execute, complete, NULL, NULL));
  NOTE(napi_create_async_work(env, undefined(env), name, execute, complete, NULL, &work));
  napi_get_and_clear_last_exception(env, &exception);
  NOTE(napi_queue_async_work(env, NULL));
  NOTE(napi_cancel_async_work(env, NULL));
  NOTE(napi_delete_async_work(env, NULL));
  NOTE(napi_create_async_work(env, name, number(env, 1), execute, NULL, NULL, &work));
  NOTE(napi_queue_async_work(NULL, work));
  NOTE(napi_cancel_async_work(NULL, work));
  NOTE(napi_delete_async_work(NULL, work));
  NOTE(napi_throw(env, name));
  NOTE(napi_delete_async_work(env, work));
  NOTE(napi_create_async_work(env, NULL, name, execute, NULL, NULL, &work));
  NOTE(napi_delete_async_work(env, work));
  napi_get_and_clear_last_exception(env, &exception);
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(queue);
  EXPORT(cancel);
  EXPORT(awaitStarted);
  EXPORT(openGate);
  EXPORT(misuse);
  return exports;
}
