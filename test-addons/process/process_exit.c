/* Reports what the C library runs at exit, and whether a worker or a pool thread is still inside the addon then. */
#include "support.h"

static int entered, released, inside;

static void report_cleanup(void *unused) { say("worker's cleanup hook"); }

static void at_exit(void) { printf("atexit, with %d inside\n", peek(&inside)); }

FN(watchExit) {
  atexit(at_exit);
  printf("through stdio\n");
  return NULL;
}

/* Outlasts the release, so that an exit that does not wait finds it inside. */
FN(work) {
  napi_add_env_cleanup_hook(env, report_cleanup, NULL);
  bump(&inside);
  bump(&entered);
  await_count(&released, 1);
  usleep(300000);
  __atomic_sub_fetch(&inside, 1, __ATOMIC_SEQ_CST);
  return NULL;
}

FN(isWorking) { return boolean(env, peek(&entered)); }

FN(release) { return number(env, bump(&released)); }

static void block(napi_env env, void *data) {
  bump(&entered);
  for (;;) pause();
}

FN(blockPoolThread) {
  napi_async_work job;
  napi_create_async_work(env, NULL, text(env, "blocked"), block, NULL, NULL, &job);
  napi_queue_async_work(env, job);
  return boolean(env, await_count(&entered, 1));
}

NAPI_MODULE_INIT() {
  EXPORT(watchExit);
  EXPORT(work);
  EXPORT(isWorking);
  EXPORT(release);
  EXPORT(blockPoolThread);
  return exports;
}
