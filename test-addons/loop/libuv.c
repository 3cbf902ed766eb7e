/* What addons see of the libuv release. Most of it runs on a loop of the addon's own. */
#define _GNU_SOURCE
#include <uv.h>

#include "support.h"

enum { TRIES = 1000 };

static char events[TEXT_MAX];
static int tries;
static bool polled;

static void close_handle(uv_handle_t *handle, void *unused) { uv_close(handle, NULL); }

static void close_loop(uv_loop_t *loop) {
  uv_walk(loop, close_handle, NULL);
  uv_run(loop, UV_RUN_DEFAULT);
  uv_loop_close(loop);
}

static void on_wake(uv_async_t *handle) {
  polled = true;
  uv_unref((uv_handle_t *)handle);
}

static void try_again(uv_timer_t *timer) {
  if (!polled && ++tries < TRIES) uv_timer_start(timer, try_again, 0, 0);
}

FN(zeroDelay) {
  uv_loop_t loop;
  uv_timer_t timer;
  uv_async_t wake;
  uv_loop_init(&loop);
  uv_async_init(&loop, &wake, on_wake);
  uv_async_send(&wake);
  uv_timer_init(&loop, &timer);
  uv_timer_start(&timer, try_again, 0, 0);
  uv_run(&loop, UV_RUN_DEFAULT);
  close_loop(&loop);
  return number(env, tries);
}

static void note_timer(uv_timer_t *handle) { append(events, " timer"); }
static void note_prepare(uv_prepare_t *handle) { append(events, " prepare"); }
static void note_check(uv_check_t *handle) { append(events, " check"); }

/* (uv_run_mode). The check handle keeps the loop alive, so a poll after the timer would block. */
FN(oneTurn) {
  uv_loop_t loop;
  uv_timer_t timer, watchdog;
  uv_prepare_t prepare;
  uv_check_t check;
  events[0] = 0;
  uv_loop_init(&loop);
  uv_timer_init(&loop, &timer);
  uv_timer_start(&timer, note_timer, 0, 0);
  uv_timer_init(&loop, &watchdog);
  uv_timer_start(&watchdog, note_timer, 10000, 0);
  uv_prepare_init(&loop, &prepare);
  uv_prepare_start(&prepare, note_prepare);
  uv_check_init(&loop, &check);
  uv_check_start(&check, note_check);
  uv_run(&loop, (uv_run_mode)to_int(env, a[0]));
  close_loop(&loop);
  return text(env, "%s", events + 1);
}

static void measure_stack(uv_work_t *request) {
  pthread_attr_t attributes;
  pthread_getattr_np(pthread_self(), &attributes);
  pthread_attr_getstacksize(&attributes, request->data);
  pthread_attr_destroy(&attributes);
}

FN(poolStackMiB) {
  uv_loop_t loop;
  size_t size = 0;
  uv_work_t request = {.data = &size};
  uv_loop_init(&loop);
  uv_queue_work(&loop, &request, measure_stack, NULL);
  close_loop(&loop);
  return number(env, size >> 20);
}

static uv_async_t abandoned;

/* A runtime closes the handles that an addon left, and frees its loop. A thread of the addon may still signal one. */
FN(signalAfterClose) {
  uv_loop_t *loop = malloc(sizeof *loop);
  uv_loop_init(loop);
  uv_async_init(loop, &abandoned, NULL);
  close_loop(loop);
  memset(loop, 0x7f, sizeof *loop);
  int result = uv_async_send(&abandoned);
  free(loop);
  return number(env, result);
}

NAPI_MODULE_INIT() {
  EXPORT(zeroDelay);
  EXPORT(oneTurn);
  EXPORT(poolStackMiB);
  EXPORT(signalAfterClose);
  return exports;
}
