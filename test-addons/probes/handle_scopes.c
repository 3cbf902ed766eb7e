#include "support.h"

static void churn(napi_env env, int count) { for (int i = 0; i < count; i++) text(env, "filler %d", i); }

static napi_value nested(napi_env env, int depth) {
  napi_escapable_handle_scope scope;
  napi_value out = NULL;
  napi_open_escapable_handle_scope(env, &scope);
  churn(env, 20);
  napi_value v = depth ? nested(env, depth - 1) : text(env, "from the bottom");
  churn(env, 20);
  napi_escape_handle(env, scope, v, &out);
  churn(env, 20);
  napi_close_escapable_handle_scope(env, scope);
  churn(env, 100);
  return out;
}
FN(escapeDeep) { return nested(env, 30); }

FN(escapeTwice) {
  napi_escapable_handle_scope scope;
  napi_value first = NULL, second = NULL;
  napi_open_escapable_handle_scope(env, &scope);
  napi_escape_handle(env, scope, text(env, "first"), &first);
  napi_status s = napi_escape_handle(env, scope, text(env, "second"), &second);
  napi_close_escapable_handle_scope(env, scope);
  churn(env, 100);
  return labelled(env, status_name(s), first);
}

FN(escapeFromInnerScope) {
  napi_escapable_handle_scope outer;
  napi_handle_scope inner;
  napi_value out = NULL;
  napi_open_escapable_handle_scope(env, &outer);
  napi_open_handle_scope(env, &inner);
  napi_escape_handle(env, outer, text(env, "two levels"), &out);
  napi_close_handle_scope(env, inner);
  napi_close_escapable_handle_scope(env, outer);
  churn(env, 100);
  return out;
}

/* a: function that collects garbage. The handles live only in malloc'd memory. */
FN(manyHandles) {
  enum { COUNT = 50000 };
  napi_value *all = malloc(COUNT * sizeof *all), v;
  int intact = 0;
  for (int i = 0; i < COUNT; i++) napi_set_named_property(env, all[i] = object(env), "i", number(env, i));
  call(env, a[0], NULL);
  for (int i = 0; i < COUNT; i++) intact += napi_get_named_property(env, all[i], "i", &v) == napi_ok && to_int(env, v) == i;
  free(all);
  return number(env, intact);
}

/* A handle of an outer native call is used by an inner one, and again afterwards. */
static napi_value lent;
FN(lend) { lent = text(env, "lent"); call(env, a[0], NULL); churn(env, 100); return lent; }
FN(borrow) { churn(env, 100); return lent; }

/* a: function that collects garbage. Closing a scope lets go of its values before the call ends. */
FN(closingReleases) {
  enum { COUNT = 32 };
  napi_ref weak[COUNT];
  napi_handle_scope scope;
  bool released = false;
  for (int i = 0; i < COUNT; i++) {
    napi_open_handle_scope(env, &scope);
    napi_create_reference(env, object(env), 0, &weak[i]);
    napi_close_handle_scope(env, scope);
  }
  for (int attempt = 0; attempt < 30 && !released; attempt++) {
    napi_open_handle_scope(env, &scope);
    call(env, a[0], NULL);
    for (int i = 0; i < COUNT; i++) released |= !held(env, weak[i]);
    napi_close_handle_scope(env, scope);
  }
  for (int i = 0; i < COUNT; i++) napi_delete_reference(env, weak[i]);
  return boolean(env, released);
}

NAPI_MODULE_INIT() {
  EXPORT(escapeDeep); EXPORT(escapeTwice); EXPORT(escapeFromInnerScope);
  EXPORT(manyHandles); EXPORT(lend); EXPORT(borrow); EXPORT(closingReleases);
  return exports;
}
