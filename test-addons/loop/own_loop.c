/* An addon that uses the loop itself: it calls scripts from libuv with no callback scope, and runs the loop. */
#include <uv.h>

#include "support.h"

static uv_loop_t *loop_of(napi_env env) {
  uv_loop_t *loop = NULL;
  napi_get_uv_event_loop(env, &loop);
  return loop;
}

typedef struct {
  union uv_any_handle uv;
  uv_work_t request;
  napi_env env;
  napi_ref listener;
  napi_deferred deferred;
  bool rejects;
} Caller;

static void call_back(Caller *caller) {
  napi_env env = caller->env;
  napi_handle_scope scope;
  napi_open_handle_scope(env, &scope);
  if (caller->deferred != NULL) {
    (caller->rejects ? napi_reject_deferred : napi_resolve_deferred)(env, caller->deferred, text(env, "settled"));
  } else {
    call(env, held(env, caller->listener), NULL);
    napi_delete_reference(env, caller->listener);
  }
  napi_close_handle_scope(env, scope);
}

static void free_handle(uv_handle_t *handle) { free(handle); }

static void call_and_close(void *handle) {
  call_back(handle);
  uv_close(handle, free_handle);
}

static void on_timer(uv_timer_t *handle) { call_and_close(handle); }
static void on_idle(uv_idle_t *handle) { call_and_close(handle); }
static void on_prepare(uv_prepare_t *handle) { call_and_close(handle); }
static void on_async(uv_async_t *handle) { call_and_close(handle); }
static void on_check(uv_check_t *handle) { call_and_close(handle); }

static void on_close(uv_handle_t *handle) {
  call_back((Caller *)handle);
  free(handle);
}

static void do_nothing(uv_work_t *request) {}
static void after_work(uv_work_t *request, int error) { on_close(request->data); }

static void start(napi_env env, napi_value phase_name, Caller *caller) {
  uv_loop_t *loop = loop_of(env);
  char phase[16];
  napi_get_value_string_utf8(env, phase_name, phase, sizeof phase, NULL);
  caller->env = env;
  if (strcmp(phase, "timer") == 0) {
    uv_timer_init(loop, &caller->uv.timer);
    uv_timer_start(&caller->uv.timer, on_timer, 0, 0);
  } else if (strcmp(phase, "idle") == 0) {
    uv_idle_init(loop, &caller->uv.idle);
    uv_idle_start(&caller->uv.idle, on_idle);
  } else if (strcmp(phase, "prepare") == 0) {
    uv_prepare_init(loop, &caller->uv.prepare);
    uv_prepare_start(&caller->uv.prepare, on_prepare);
  } else if (strcmp(phase, "async") == 0) {
    uv_async_init(loop, &caller->uv.async, on_async);
    uv_async_send(&caller->uv.async);
  } else if (strcmp(phase, "check") == 0) {
    uv_check_init(loop, &caller->uv.check);
    uv_check_start(&caller->uv.check, on_check);
  } else if (strcmp(phase, "close") == 0) {
    uv_idle_init(loop, &caller->uv.idle);
    uv_close(&caller->uv.handle, on_close);
  } else {
    caller->request.data = caller;
    uv_queue_work(loop, &caller->request, do_nothing, after_work);
  }
}

/* (phase, listener) */
FN(callIn) {
  Caller *caller = calloc(1, sizeof *caller);
  caller->listener = hold(env, a[1]);
  start(env, a[0], caller);
  return NULL;
}

/* (phase, rejects) => promise */
FN(settleIn) {
  Caller *caller = calloc(1, sizeof *caller);
  napi_value promise;
  napi_get_value_bool(env, a[1], &caller->rejects);
  napi_create_promise(env, &caller->deferred, &promise);
  start(env, a[0], caller);
  return promise;
}

/* (uv_run_mode) */
FN(run) { return number(env, uv_run(loop_of(env), (uv_run_mode)to_int(env, a[0]))); }

static napi_ref lender;

/* (array, view, wrapped object, value to lend). Reads each after one turn, with no call between that could run a script. */
FN(readAfterTurn) {
  void *data, *wrapped = NULL;
  size_t bytes;
  uint32_t length;
  lender = hold(env, a[3]);
  napi_value lent = held(env, lender);
  uv_run(loop_of(env), UV_RUN_NOWAIT);
  napi_get_buffer_info(env, a[1], &data, &bytes);
  napi_get_array_length(env, a[0], &length);
  note("array length %u, view length %zu, view data: %s", length, bytes, YES(data));
  char shown[TEXT_MAX] = "";
  describe(env, lent, shown);
  note("unwrap: %s, lent value: %s", status_name(napi_unwrap(env, a[2], &wrapped)), shown);
  return notes(env);
}

/* (object). Unwraps it before any other call, so that a caller learns to mirror wraps. */
FN(unwrapAfterTurn) {
  void *wrapped = NULL;
  uv_run(loop_of(env), UV_RUN_NOWAIT);
  return text(env, "%s", status_name(napi_unwrap(env, a[0], &wrapped)));
}

FN(wrap) { return outcome(env, napi_wrap(env, a[0], PTR(1), NULL, NULL, NULL), NULL); }
FN(removeWrap) { return outcome(env, napi_remove_wrap(env, a[0], NULL), NULL); }
FN(deleteLender) { return outcome(env, napi_delete_reference(env, lender), NULL); }

NAPI_MODULE_INIT() {
  EXPORT(callIn);
  EXPORT(settleIn);
  EXPORT(run);
  EXPORT(readAfterTurn);
  EXPORT(unwrapAfterTurn);
  EXPORT(wrap);
  EXPORT(removeWrap);
  EXPORT(deleteLender);
  return exports;
}
