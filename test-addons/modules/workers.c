/* Native work that is in flight when its worker ends. The counters belong to the process. */
#include "support.h"
#include <uv.h>

static int envs, envs_finalized, wraps, wraps_finalized, works_started, works_completed, producers_stopped, gate;

static void count(napi_env env, void *counter, void *hint) { bump(counter); }
static void finalize_env(napi_env env, void *data, void *hint) { bump(&envs_finalized); }

FN(identity) {
  void *data;
  uv_loop_t *loop;
  napi_get_instance_data(env, &data);
  napi_get_uv_event_loop(env, &loop);
  return text(env, "env %d, on the default loop: %s", INT(data), YES(loop == uv_default_loop()));
}

FN(wrap) {
  bump(&wraps);
  napi_wrap(env, a[0], &wraps_finalized, count, NULL, NULL);
  return a[0];
}

static void execute(napi_env env, void *data) {
  int round = bump(&works_started);
  await_count(&gate, round);
}

static void complete(napi_env env, napi_status status, void *work) {
  bump(&works_completed);
  napi_delete_async_work(env, *(napi_async_work *)work);
  free(work);
}

/* Returns once the work is running; it ends after the next openGate(). */
FN(startWork) {
  napi_async_work *work = malloc(sizeof *work);
  int round = peek(&works_started) + 1;
  napi_create_async_work(env, NULL, text(env, "gated"), execute, complete, work, work);
  napi_queue_async_work(env, *work);
  return boolean(env, await_count(&works_started, round));
}

FN(openGate) { return number(env, bump(&gate)); }

typedef struct {
  pthread_t thread;
  napi_threadsafe_function function;
} Producer;

static void *produce(void *data) {
  Producer *producer = data;
  while (napi_call_threadsafe_function(producer->function, NULL, napi_tsfn_blocking) == napi_ok) usleep(100);
  bump(&producers_stopped);
  return NULL;
}

static void join_producer(napi_env env, void *producer, void *hint) {
  pthread_join(((Producer *)producer)->thread, NULL);
  free(producer);
}

FN(startProducer) {
  Producer *producer = malloc(sizeof *producer);
  napi_create_threadsafe_function(env, a[0], NULL, text(env, "endless"), 2, 1, producer, join_producer, NULL, NULL, &producer->function);
  pthread_create(&producer->thread, NULL, produce, producer);
  return NULL;
}

static int calls_interrupted;

FN(callThrough) {
  if (call(env, a[0], NULL) != napi_ok) bump(&calls_interrupted);
  return NULL;
}

FN(totals) {
  return text(env, "envs ended %d of %d, wraps finalized %d of %d, work completed %d of %d, producers stopped %d, calls interrupted %d",
              peek(&envs_finalized), peek(&envs), peek(&wraps_finalized), peek(&wraps), peek(&works_completed),
              peek(&works_started), peek(&producers_stopped), peek(&calls_interrupted));
}

NAPI_MODULE_INIT() {
  napi_set_instance_data(env, PTR(bump(&envs)), finalize_env, NULL);
  EXPORT(identity);
  EXPORT(wrap);
  EXPORT(startWork);
  EXPORT(openGate);
  EXPORT(startProducer);
  EXPORT(callThrough);
  EXPORT(totals);
  return exports;
}
