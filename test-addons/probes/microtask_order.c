#include "support.h"

static napi_deferred deferred;
static napi_async_work work;
static napi_ref first, second;

FN(promise) { napi_value p; napi_create_promise(env, &deferred, &p); return p; }
/* a: value, function to call right after */
FN(resolveThenCall) { napi_resolve_deferred(env, deferred, a[0]); call(env, a[1], NULL); return NULL; }
FN(callBoth) { call(env, a[0], NULL); call(env, a[1], NULL); return NULL; }

static void idle(napi_env env, void *data) {}
static void call_both(napi_env env, napi_status s, void *data) {
  call(env, held(env, first), NULL);
  call(env, held(env, second), NULL);
  napi_delete_async_work(env, work);
}
static void only_reject(napi_env env, napi_status s, void *data) {
  napi_reject_deferred(env, deferred, text(env, "refusal"));
  napi_delete_async_work(env, work);
}
static napi_value queue(napi_env env, napi_async_complete_callback complete) {
  napi_create_async_work(env, NULL, text(env, "probe"), idle, complete, NULL, &work);
  napi_queue_async_work(env, work);
  return NULL;
}
FN(callBothOnCompletion) { first = hold(env, a[0]); second = hold(env, a[1]); return queue(env, call_both); }
FN(rejectOnCompletion) { return queue(env, only_reject); }

static void deliver(napi_env env, napi_value fn, void *context, void *data) { if (env) call(env, fn, number(env, INT(data))); }
FN(threeItems) {
  napi_threadsafe_function tsfn;
  napi_create_threadsafe_function(env, a[0], NULL, text(env, "probe"), 0, 1, NULL, NULL, NULL, deliver, &tsfn);
  for (int i = 1; i <= 3; i++) napi_call_threadsafe_function(tsfn, PTR(i), napi_tsfn_nonblocking);
  napi_release_threadsafe_function(tsfn, napi_tsfn_release);
  return NULL;
}

NAPI_MODULE_INIT() {
  EXPORT(promise); EXPORT(resolveThenCall); EXPORT(callBoth);
  EXPORT(callBothOnCompletion); EXPORT(rejectOnCompletion); EXPORT(threeItems);
  return exports;
}
