#include "support.h"

static char seen[TEXT_MAX];

/* Records new.target, wraps the receiver, and returns its first argument if there is one. */
static napi_value construct(napi_env env, napi_callback_info info) {
  napi_value self, target = NULL, arg, name;
  size_t argc = 1;
  void *data;
  seen[0] = 0;
  napi_get_cb_info(env, info, &argc, &arg, &self, &data);
  napi_get_new_target(env, info, &target);
  if (!target) { append(seen, "NULL"); return text(env, "plain call"); }
  napi_get_named_property(env, target, "name", &name);
  describe(env, name, seen);
  napi_wrap(env, self, data, NULL, NULL, NULL);
  return argc ? arg : NULL;
}

static napi_value wrapped(napi_env env, napi_callback_info info) {
  napi_value self;
  void *p = NULL;
  napi_get_cb_info(env, info, NULL, NULL, &self, NULL);
  napi_unwrap(env, self, &p);
  return number(env, INT(p));
}

FN(newTarget) { return text(env, "%s", seen); }
FN(instantiate) { napi_value r = NULL; napi_new_instance(env, a[0], 0, NULL, &r); return r; }

NAPI_MODULE_INIT() {
  napi_value cls, fn;
  napi_property_descriptor members[] = {
      {"wrapped", NULL, wrapped, NULL, NULL, NULL, napi_default_method, NULL},
      {"size", NULL, NULL, wrapped, NULL, NULL, napi_configurable, NULL},
      {"shared", NULL, NULL, NULL, NULL, number(env, 3), napi_enumerable, NULL},
      {"limit", NULL, NULL, NULL, NULL, number(env, 9), napi_static, NULL},
  };
  napi_define_class(env, "BaseAndMore", 4, construct, PTR(41), 4, members, &cls);
  napi_create_function(env, "Plain", NAPI_AUTO_LENGTH, construct, PTR(42), &fn);
  napi_set_named_property(env, exports, "Base", cls);
  napi_set_named_property(env, exports, "Plain", fn);
  EXPORT(newTarget); EXPORT(instantiate);
  return exports;
}
