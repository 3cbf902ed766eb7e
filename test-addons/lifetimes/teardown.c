/* Everything that can be due when an env ends. Each step writes a line to standard output. */
#include "support.h"
#include <uv.h>

static void hook(void *name) { say("hook %s", (char *)name); }
static void finalize(napi_env env, void *name, void *hint) { say("finalizer of %s", (char *)name); }
static void finalize_memory(napi_env env, void *data, void *name) { say("finalizer of %s", (char *)name); }

static void editing_hook(void *env) {
  napi_add_env_cleanup_hook(env, hook, "added late");
  say("hook that edits the list: remove %s", status_name(napi_remove_env_cleanup_hook(env, hook, "removed late")));
}

typedef struct {
  uv_timer_t timer;
  uv_loop_t *loop;
  napi_async_cleanup_hook_handle handle;
} Farewell;

static void farewell_closed(uv_handle_t *timer) {
  Farewell *farewell = (Farewell *)timer;
  say("async hook ends");
  napi_remove_async_cleanup_hook(farewell->handle);
  free(farewell);
}

static void async_hook(napi_async_cleanup_hook_handle handle, void *data) {
  Farewell *farewell = data;
  say("async hook starts, with its own handle: %s", YES(handle == farewell->handle));
  uv_timer_init(farewell->loop, &farewell->timer);
  uv_close((uv_handle_t *)&farewell->timer, farewell_closed);
}

static void immediate_async_hook(napi_async_cleanup_hook_handle handle, void *name) {
  say("async hook %s", (char *)name);
  napi_remove_async_cleanup_hook(handle);
}

static void finalize_instance(napi_env env, void *data, void *hint) {
  napi_value made = NULL;
  say("finalizer of instance data: can create an object: %s", status_name(napi_create_object(env, &made)));
}

static void drop_item(napi_env env, napi_value fn, void *context, void *data) {}

FN(arm) {
  static char memory[8];
  napi_value kept, value;
  napi_async_cleanup_hook_handle removed;
  napi_threadsafe_function idle;
  Farewell *farewell = malloc(sizeof *farewell);
  napi_create_array(env, &kept);
  napi_get_uv_event_loop(env, &farewell->loop);

  napi_set_instance_data(env, "replaced instance data", finalize, NULL);
  napi_set_instance_data(env, NULL, finalize_instance, NULL);
  napi_add_env_cleanup_hook(env, hook, "oldest");
  napi_add_env_cleanup_hook(env, hook, "removed late");
  napi_add_env_cleanup_hook(env, hook, "removed early");
  napi_add_async_cleanup_hook(env, async_hook, farewell, &farewell->handle);
  napi_add_async_cleanup_hook(env, immediate_async_hook, "without a handle", NULL);
  napi_add_async_cleanup_hook(env, immediate_async_hook, "removed early", &removed);
  napi_add_env_cleanup_hook(env, editing_hook, env);
  napi_add_env_cleanup_hook(env, hook, "newest");
  napi_remove_env_cleanup_hook(env, hook, "removed early");
  napi_remove_async_cleanup_hook(removed);

  napi_wrap(env, kept, "the first wrap", finalize, NULL, NULL);
  napi_add_finalizer(env, kept, "an added finalizer", finalize, NULL, NULL);
  napi_create_external(env, "an external", finalize, NULL, &value);
  napi_set_element(env, kept, 0, value);
  napi_wrap(env, value = object(env), "the last wrap", finalize, NULL, NULL);
  napi_set_element(env, kept, 1, value);
  napi_create_external_buffer(env, sizeof memory, memory, finalize_memory, "an external buffer", &value);
  napi_set_element(env, kept, 2, value);
  napi_create_threadsafe_function(env, NULL, NULL, text(env, "idle"), 0, 1, "a thread-safe function", finalize, NULL, drop_item, &idle);
  napi_unref_threadsafe_function(env, idle);
  return kept;
}

FN(misuse) {
  NOTE(napi_add_env_cleanup_hook(NULL, hook, NULL));
  NOTE(napi_add_env_cleanup_hook(env, NULL, NULL));
  NOTE(napi_remove_env_cleanup_hook(NULL, hook, NULL));
  NOTE(napi_remove_env_cleanup_hook(env, NULL, NULL));
  NOTE(napi_remove_env_cleanup_hook(env, hook, "never added"));
  NOTE(napi_add_async_cleanup_hook(NULL, async_hook, NULL, NULL));
  NOTE(napi_add_async_cleanup_hook(env, NULL, NULL, NULL));
  NOTE(napi_remove_async_cleanup_hook(NULL));
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(arm);
  EXPORT(misuse);
  return exports;
}
