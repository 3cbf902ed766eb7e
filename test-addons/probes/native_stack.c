#include "support.h"

static napi_async_work work;
static napi_ref done;
static int reached;

/* Uses about `kib` KiB of stack, one small frame at a time. */
static int descend(int kib) {
  volatile char frame[1024];
  frame[0] = frame[1023] = 1;
  return kib ? descend(kib - 1) + frame[0] : 0;
}

FN(inCallback) { return number(env, descend(to_int(env, a[0]))); }

static void execute(napi_env env, void *kib) { reached = descend(INT(kib)); }
static void complete(napi_env env, napi_status s, void *data) {
  napi_delete_async_work(env, work);
  call(env, held(env, done), number(env, reached));
}
FN(inWork) {
  done = hold(env, a[1]);
  napi_create_async_work(env, NULL, text(env, "probe"), execute, complete, PTR(to_int(env, a[0])), &work);
  napi_queue_async_work(env, work);
  return NULL;
}

/* a: function, argument. A failed call leaves its exception pending. */
FN(bounce) { napi_value r = NULL; napi_call_function(env, undefined(env), a[0], 1, &a[1], &r); return r; }

NAPI_MODULE_INIT() { EXPORT(inCallback); EXPORT(inWork); EXPORT(bounce); return exports; }
