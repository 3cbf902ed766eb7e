#include "support.h"
#include <uv.h>

static napi_env own_env;
static napi_ref listener;
static uv_loop_t *loop;
static uv_timer_t timer, unreferenced;
static uv_async_t wakeup;
static uv_work_t request;
static pthread_t js_thread, sender;
static bool worked_elsewhere;

static bool on_js_thread(void) { return pthread_equal(pthread_self(), js_thread); }

/* Enters JavaScript from a bare loop callback. */
static void tell(const char *what) {
  napi_env env = own_env;
  napi_handle_scope scope;
  napi_value message, ignored;
  napi_open_handle_scope(env, &scope);
  message = text(env, "%s, on the JavaScript thread: %s", what, YES(on_js_thread()));
  napi_make_callback(env, NULL, object(env), held(env, listener), 1, &message, &ignored);
  napi_close_handle_scope(env, scope);
}

static void never(uv_timer_t *t) { tell("unreferenced timer"); }
static void work(uv_work_t *r) { worked_elsewhere = !on_js_thread(); }
static void after_work(uv_work_t *r, int status) { tell(worked_elsewhere && !status ? "work done in the pool" : "work went wrong"); }
static void closed(uv_handle_t *h) { tell("handle closed"); uv_queue_work(loop, &request, work, after_work); }
static void woken(uv_async_t *h) { pthread_join(sender, NULL); uv_close((uv_handle_t *)h, closed); tell("woken by a thread"); }
static void *send_later(void *arg) { usleep(30000); uv_async_send(&wakeup); return NULL; }
static void fired(uv_timer_t *t) {
  tell("timer");
  tell("timer again");
  uv_close((uv_handle_t *)t, NULL);
  uv_async_init(loop, &wakeup, woken);
  pthread_create(&sender, NULL, send_later, NULL);
}
static void close_rest(void *arg) { uv_close((uv_handle_t *)&unreferenced, NULL); }

FN(start) {
  listener = hold(env, a[0]);
  NOTE_CALL(napi_get_uv_event_loop, &loop);
  note("it is the default loop: %s", YES(loop == uv_default_loop()));
  uv_timer_init(loop, &timer);
  uv_timer_start(&timer, fired, 30, 0);
  uv_timer_init(loop, &unreferenced);
  uv_timer_start(&unreferenced, never, 600000, 0);
  uv_unref((uv_handle_t *)&unreferenced);
  napi_add_env_cleanup_hook(env, close_rest, NULL);
  return notes(env);
}

NAPI_MODULE_INIT() { own_env = env; js_thread = pthread_self(); EXPORT(start); return exports; }
