/* Entering JavaScript from the addon's own libuv handles. */
#include "support.h"
#include <uv.h>

enum { BY_MAKE_CALLBACK, BY_CALLBACK_SCOPE, BY_NESTED_SCOPES, BY_MAKE_CALLBACK_WITHOUT_CONTEXT };

typedef struct {
  uv_async_t wake_up;
  uv_thread_t thread;
  napi_env env;
  napi_ref callback, log, resource;
  napi_async_context context;
  int way;
} Entry;

static void free_entry(uv_handle_t *handle) { free(handle); }

static void enter(uv_async_t *handle) {
  Entry *entry = (Entry *)handle;
  napi_env env = entry->env;
  napi_handle_scope handles;
  napi_callback_scope outer, inner;
  napi_value result = NULL;
  napi_status status;
  uv_thread_join(&entry->thread);
  napi_open_handle_scope(env, &handles);
  napi_value callback = held(env, entry->callback), resource = held(env, entry->resource);

  if (entry->way == BY_CALLBACK_SCOPE || entry->way == BY_NESTED_SCOPES) {
    napi_open_callback_scope(env, resource, entry->context, &outer);
    if (entry->way == BY_NESTED_SCOPES) napi_open_callback_scope(env, resource, entry->context, &inner);
    call(env, callback, NULL);
    if (entry->way == BY_NESTED_SCOPES) napi_close_callback_scope(env, inner);
    TELL(entry->log, "closing the outermost scope");
    status = napi_close_callback_scope(env, outer);
  } else {
    napi_async_context context = entry->way == BY_MAKE_CALLBACK ? entry->context : NULL;
    status = napi_make_callback(env, context, resource, callback, 0, NULL, &result);
  }
  napi_value line = outcome(env, status, result);
  napi_make_callback(env, NULL, resource, held(env, entry->log), 1, &line, NULL);

  napi_async_destroy(env, entry->context);
  napi_delete_reference(env, entry->callback);
  napi_delete_reference(env, entry->log);
  napi_delete_reference(env, entry->resource);
  napi_close_handle_scope(env, handles);
  uv_close((uv_handle_t *)handle, free_entry);
}

static void wake(void *entry) { uv_async_send(entry); }

/* (way, resource, callback, log) */
FN(enterLater) {
  Entry *entry = calloc(1, sizeof *entry);
  uv_loop_t *loop;
  *entry = (Entry){.env = env, .way = (int)to_int(env, a[0]), .resource = hold(env, a[1]), .callback = hold(env, a[2]), .log = hold(env, a[3])};
  napi_async_init(env, a[1], text(env, "test:entry"), &entry->context);
  napi_get_uv_event_loop(env, &loop);
  uv_async_init(loop, &entry->wake_up, enter);
  uv_thread_create(&entry->thread, wake, entry);
  return NULL;
}

FN(enterNow) {
  napi_value result = NULL;
  napi_status status = napi_make_callback(env, NULL, object(env), a[0], 0, NULL, &result);
  return outcome(env, status, result);
}

FN(misuse) {
  napi_async_context context;
  napi_callback_scope scope;
  napi_value name = text(env, "test:misuse"), exception;
  NOTE(napi_async_init(NULL, NULL, name, &context));
  NOTE(napi_async_init(env, NULL, NULL, &context));
  NOTE(napi_async_init(env, NULL, name, NULL));
  NOTE(napi_async_destroy(env, NULL));
  NOTE(napi_close_callback_scope(env, NULL));
  NOTE(napi_async_init(env, NULL, name, &context));
  NOTE(napi_open_callback_scope(NULL, NULL, context, &scope));
  NOTE(napi_open_callback_scope(env, NULL, context, NULL));
  NOTE(napi_throw(env, name));
  NOTE(napi_open_callback_scope(env, NULL, context, &scope));
  NOTE(napi_close_callback_scope(NULL, scope));
  NOTE(napi_close_callback_scope(env, scope));
  NOTE(napi_close_callback_scope(env, scope));
  NOTE(napi_async_destroy(NULL, context));
  NOTE(napi_async_destroy(env, context));
  napi_get_and_clear_last_exception(env, &exception);
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(enterLater);
  EXPORT(enterNow);
  EXPORT(misuse);
  return exports;
}
