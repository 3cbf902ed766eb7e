#include "support.h"

enum { WRAP, ADDED, EXTERNAL, WITH_REF, REMOVED, REF_DELETED, KEPT, KINDS };
typedef struct { int kind, runs; napi_ref ref; } item;

static item items[512];
static int used, runs[KINDS], twice, off_thread, wrong_args, ref_alive, js_failed;
static pthread_t js_thread;
static napi_env own_env;
static napi_ref listener;
static bool watching = true;

static void finalize(napi_env env, void *data, void *hint) {
  item *it = data;
  if (!watching) return;
  if (!pthread_equal(pthread_self(), js_thread)) { bump(&off_thread); return; }
  if (env != own_env || hint != PTR(it->kind + 1)) wrong_args++;
  if (it->runs++) twice++;
  runs[it->kind]++;
  if (it->kind == WITH_REF) {
    if (held(env, it->ref)) ref_alive++;
    napi_delete_reference(env, it->ref);
  }
  if (call(env, held(env, listener), object(env)) != napi_ok) js_failed++;
}

/* a: kind */
FN(make) {
  item *it = &items[used++];
  napi_value v = object(env);
  void *hint = PTR((it->kind = to_int(env, a[0])) + 1), *old;
  switch (it->kind) {
    case WRAP: case KEPT: napi_wrap(env, v, it, finalize, hint, NULL); break;
    case ADDED: napi_add_finalizer(env, v, it, finalize, hint, NULL); break;
    case EXTERNAL: napi_create_external(env, it, finalize, hint, &v); break;
    case WITH_REF: napi_wrap(env, v, it, finalize, hint, &it->ref); break;
    case REMOVED: napi_wrap(env, v, it, finalize, hint, NULL); napi_remove_wrap(env, v, &old); break;
    case REF_DELETED: napi_add_finalizer(env, v, it, finalize, hint, &it->ref); napi_delete_reference(env, it->ref); break;
  }
  return v;
}
FN(listen) { listener = hold(env, a[0]); return NULL; }
FN(count) { return number(env, runs[to_int(env, a[0])]); }
FN(finish) {
  watching = false;
  return text(env, "ran twice: %d, on another thread: %d, wrong env or hint: %d, own reference still set: %d, could not call JavaScript: %d",
              twice, peek(&off_thread), wrong_args, ref_alive, js_failed);
}

NAPI_MODULE_INIT() {
  js_thread = pthread_self();
  own_env = env;
  EXPORT(make); EXPORT(listen); EXPORT(count); EXPORT(finish);
  return exports;
}
