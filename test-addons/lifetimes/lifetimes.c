/* Handle scopes, and finalizers that use their env. */
#include "support.h"

FN(scopes) {
  napi_handle_scope scope;
  napi_escapable_handle_scope outer, inner;
  napi_value escaped = NULL, twice = NULL;
  NOTE(napi_open_handle_scope(NULL, &scope));
  NOTE(napi_open_handle_scope(env, NULL));
  NOTE(napi_close_handle_scope(env, NULL));
  NOTE(napi_open_escapable_handle_scope(NULL, &outer));
  NOTE(napi_open_escapable_handle_scope(env, NULL));
  NOTE(napi_close_escapable_handle_scope(env, NULL));

  NOTE(napi_open_escapable_handle_scope(env, &outer));
  NOTE(napi_open_escapable_handle_scope(env, &inner));
  NOTE(napi_escape_handle(NULL, inner, a[0], &escaped));
  NOTE(napi_escape_handle(env, NULL, a[0], &escaped));
  NOTE(napi_escape_handle(env, inner, NULL, &escaped));
  NOTE(napi_escape_handle(env, inner, a[0], NULL));
  NOTE(napi_escape_handle(env, inner, text(env, "escaped twice over"), &escaped));
  NOTE(napi_escape_handle(env, inner, a[0], &twice));
  NOTE(napi_close_escapable_handle_scope(NULL, inner));
  NOTE(napi_close_escapable_handle_scope(env, inner));
  NOTE(napi_escape_handle(env, outer, escaped, &escaped));
  NOTE(napi_close_escapable_handle_scope(env, outer));
  NOTE(napi_close_escapable_handle_scope(env, outer));

  NOTE(napi_throw_error(env, NULL, "pending"));
  NOTE(napi_open_handle_scope(env, &scope));
  for (int i = 0; i < 100; i++) text(env, "overwrites freed slots");
  NOTE(napi_close_handle_scope(NULL, scope));
  NOTE(napi_close_handle_scope(env, scope));
  NOTE(napi_close_handle_scope(env, scope));
  napi_get_and_clear_last_exception(env, &twice);

  char description[TEXT_MAX] = "";
  describe(env, escaped, description);
  note("%s", description);
  return notes(env);
}

/* Makes many handles in one scope, calls out, and then adds them up. */
FN(sumOfHandles) {
  int64_t count = to_int(env, a[0]), sum = 0;
  napi_value *handles = malloc((size_t)count * sizeof *handles), element;
  for (int64_t i = 0; i < count; i++) {
    napi_create_array(env, &handles[i]);
    napi_set_element(env, handles[i], 0, number(env, (double)i));
  }
  call(env, a[1], NULL);
  for (int64_t i = 0; i < count; i++) {
    napi_get_element(env, handles[i], 0, &element);
    sum += to_int(env, element);
  }
  free(handles);
  return number(env, (double)sum);
}

typedef struct {
  napi_ref self, listener;
} Watch;

static void report_collection(napi_env env, void *data, void *hint) {
  Watch *watch = data;
  const char *state = held(env, watch->self) ? "still set" : "empty";
  napi_status deleted = napi_delete_reference(env, watch->self);
  TELL(watch->listener, "hint %d, its reference is %s, deleting it: %s", INT(hint), state, status_name(deleted));
  napi_delete_reference(env, watch->listener);
  free(watch);
}

FN(watch) {
  Watch *state = malloc(sizeof *state);
  state->listener = hold(env, a[1]);
  napi_wrap(env, a[0], state, report_collection, PTR(9), &state->self);
  return NULL;
}

NAPI_MODULE_INIT() {
  EXPORT(scopes);
  EXPORT(sumOfHandles);
  EXPORT(watch);
  return exports;
}
