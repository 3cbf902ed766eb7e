#include "support.h"

static const char *const owners[] = {"instance data", "wrap", "added finalizer", "external", "strongly referenced wrap", "external buffer"};
enum { OWNERS = sizeof owners / sizeof *owners };
static int runs[OWNERS], total;
static pthread_t js_thread;
static napi_env own_env;
static char bytes[4];

static void hook(void *arg) {
  say("hook %d, on the JavaScript thread: %s", INT(arg), YES(pthread_equal(pthread_self(), js_thread)));
}
static void remover(void *arg) {
  void *data = NULL;
  napi_get_instance_data(own_env, &data);
  say("hook that removes hook 2, instance data still there: %s", YES(data == bytes));
  napi_remove_env_cleanup_hook(own_env, hook, PTR(2));
}

/* No order among finalizers is promised, so each prints the same line and the last one sums up.
   The external buffer's is only counted: it may come before the hooks or after them. */
static void finalize(napi_env env, void *data, void *hint) {
  runs[INT(hint)]++;
  if (INT(hint) != 5) say("a finalizer");
  if (++total == OWNERS)
    for (int i = 0; i < OWNERS; i++) say("%s: %d", owners[i], runs[i]);
}
static void unwanted(napi_env env, void *data, void *hint) { say("finalizer of replaced instance data"); }

FN(arm) {
  napi_value list, v[5] = {object(env), object(env), NULL, object(env), NULL};
  napi_set_instance_data(env, PTR(8), unwanted, NULL);
  napi_set_instance_data(env, bytes, finalize, PTR(0));
  napi_create_external_buffer(env, sizeof bytes, bytes, finalize, PTR(5), &v[4]);
  napi_add_env_cleanup_hook(env, hook, PTR(1));
  napi_add_env_cleanup_hook(env, hook, PTR(2));
  napi_wrap(env, v[0], bytes, finalize, PTR(1), NULL);
  napi_add_finalizer(env, v[1], bytes, finalize, PTR(2), NULL);
  napi_add_env_cleanup_hook(env, hook, PTR(3));
  napi_add_env_cleanup_hook(env, remover, NULL);
  napi_add_env_cleanup_hook(env, hook, PTR(4));
  napi_add_env_cleanup_hook(env, hook, PTR(5));
  napi_remove_env_cleanup_hook(env, hook, PTR(4));
  napi_create_external(env, bytes, finalize, PTR(3), &v[2]);
  napi_wrap(env, v[3], bytes, finalize, PTR(4), NULL);
  hold(env, v[3]);
  napi_create_array(env, &list);
  for (int i = 0; i < 5; i++) napi_set_element(env, list, i, v[i]);
  return list;
}

NAPI_MODULE_INIT() { js_thread = pthread_self(); own_env = env; EXPORT(arm); return exports; }
