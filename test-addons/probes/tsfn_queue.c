#include "support.h"

enum { PRODUCERS = 4, EACH = 500 };
static pthread_t js_thread, producers[PRODUCERS];
static napi_threadsafe_function tsfn;
static napi_ref done;
static int context, next[PRODUCERS], misordered, misplaced, refused;

static void deliver(napi_env env, napi_value fn, void *ctx, void *data) {
  if (!pthread_equal(pthread_self(), js_thread) || ctx != &context) bump(&misplaced);
  else if (env && fn) call(env, fn, number(env, INT(data)));
  else if (env) note("call_js got a NULL function and item %d", INT(data));
}
static void finished(napi_env env, void *data, void *hint) {
  note("finalizer: data %d, hint is the context: %s, misplaced calls: %d", INT(data), YES(hint == &context), peek(&misplaced));
  call(env, held(env, done), notes(env));
}
static napi_status open_queue(napi_env env, napi_value fn, size_t limit, size_t threads, napi_finalize fin,
                              napi_threadsafe_function_call_js cb) {
  return napi_create_threadsafe_function(env, fn, NULL, text(env, "probe"), limit, threads, PTR(6), fin, &context, cb, &tsfn);
}

FN(invalid) {
  note("no threads: %s", status_name(open_queue(env, a[0], 0, 0, NULL, deliver)));
  note("neither function nor call_js: %s", status_name(open_queue(env, NULL, 0, 1, NULL, NULL)));
  return notes(env);
}

/* The rest take a: function, completion callback. */
FN(bounded) {
  void *ctx = NULL;
  done = hold(env, a[1]);
  open_queue(env, a[0], 2, 1, finished, deliver);
  napi_get_threadsafe_function_context(tsfn, &ctx);
  note("context: %s", YES(ctx == &context));
  for (int i = 0; i < 3; i++) note("item %d: %s", i, status_name(napi_call_threadsafe_function(tsfn, PTR(i), napi_tsfn_nonblocking)));
  note("release: %s", status_name(napi_release_threadsafe_function(tsfn, napi_tsfn_release)));
  return notes(env);
}

static napi_value single(napi_env env, napi_value fn, napi_value then, napi_threadsafe_function_call_js cb) {
  done = hold(env, then);
  open_queue(env, fn, 0, 1, finished, cb);
  napi_call_threadsafe_function(tsfn, PTR(5), napi_tsfn_blocking);
  napi_release_threadsafe_function(tsfn, napi_tsfn_release);
  return NULL;
}
FN(withoutFunction) { return single(env, NULL, a[1], deliver); }
FN(withoutCallJs) { return single(env, a[0], a[1], NULL); }

static void *produce(void *id) {
  for (int i = 0; i < EACH; i++)
    if (napi_call_threadsafe_function(tsfn, PTR(INT(id) * EACH + i), napi_tsfn_blocking) != napi_ok) bump(&refused);
  napi_release_threadsafe_function(tsfn, napi_tsfn_release);
  return NULL;
}
static void check_order(napi_env env, napi_value fn, void *ctx, void *data) {
  if (INT(data) % EACH != next[INT(data) / EACH]++) misordered++;
  deliver(env, fn, ctx, data);
}
static void join_all(napi_env env, void *data, void *hint) {
  for (int i = 0; i < PRODUCERS; i++) pthread_join(producers[i], NULL);
  note("out of order within a thread: %d, refused: %d", misordered, refused);
  finished(env, data, hint);
}
FN(crowd) {
  done = hold(env, a[1]);
  open_queue(env, a[0], 1, 1, join_all, check_order);
  for (int i = 0; i < PRODUCERS; i++) {
    napi_acquire_threadsafe_function(tsfn);
    pthread_create(&producers[i], NULL, produce, PTR(i));
  }
  napi_release_threadsafe_function(tsfn, napi_tsfn_release);
  return NULL;
}

NAPI_MODULE_INIT() {
  js_thread = pthread_self();
  EXPORT(invalid); EXPORT(bounded); EXPORT(withoutFunction); EXPORT(withoutCallJs); EXPORT(crowd);
  return exports;
}
