/* napi_define_class and napi_define_properties, with every kind of descriptor. */
#include "support.h"

static void free_counter(napi_env env, void *data, void *hint) { free(data); }

static napi_value construct(napi_env env, napi_callback_info info) {
  napi_value self, start, target = NULL;
  size_t count = 1;
  napi_get_cb_info(env, info, &count, &start, &self, NULL);
  napi_get_new_target(env, info, &target);
  if (!target) return text(env, "called without new");
  int64_t *counter = malloc(sizeof *counter);
  *counter = to_int(env, start);
  napi_wrap(env, self, counter, free_counter, NULL, NULL);
  if (*counter < 0) napi_throw_range_error(env, "E_NEGATIVE", "a counter cannot start below zero");
  return start;
}

/* Adds its data to the counter, or sets the counter to its argument. */
static napi_value step(napi_env env, napi_callback_info info) {
  napi_value self, given;
  size_t count = 1;
  void *data, *wrapped;
  napi_get_cb_info(env, info, &count, &given, &self, &data);
  napi_status status = napi_unwrap(env, self, &wrapped);
  if (status != napi_ok) return text(env, "unwrap: %s", status_name(status));
  int64_t *counter = wrapped;
  *counter = count ? to_int(env, given) : *counter + INT(data);
  return number(env, (double)*counter);
}

static napi_value tell_data(napi_env env, napi_callback_info info) {
  void *data;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &data);
  return number(env, INT(data));
}

FN(defineCounter) {
  napi_value result = NULL;
  napi_property_descriptor members[] = {
      {.utf8name = "increment", .method = step, .data = PTR(1), .attributes = napi_default_method},
      {.name = a[0], .method = step, .data = PTR(10)},
      {.utf8name = "value", .getter = step, .setter = step, .attributes = napi_enumerable},
      {.utf8name = "readOnly", .getter = step, .attributes = napi_default_jsproperty},
      {.utf8name = "writeOnly", .setter = step},
      {.utf8name = "unit", .value = text(env, "clicks"), .attributes = napi_writable},
      {.utf8name = "make", .method = tell_data, .data = PTR(7), .attributes = napi_static | napi_default_method},
      {.utf8name = "limit", .getter = tell_data, .data = PTR(8), .attributes = napi_static},
      {.utf8name = "table", .value = object(env), .attributes = napi_static | napi_enumerable},
  };
  napi_status status = napi_define_class(env, "Counter!", 7, construct, NULL, sizeof members / sizeof *members, members, &result);
  return status == napi_ok ? result : outcome(env, status, NULL);
}

/* (target, key, kind: 0 value, 1 method, 2 accessor, attributes), between two ordinary properties. */
FN(define) {
  int64_t kind = to_int(env, a[2]);
  napi_property_descriptor properties[] = {
      {.utf8name = "before", .value = a[2]},
      {.name = a[1], .attributes = (napi_property_attributes)to_int(env, a[3]), .data = PTR(3),
       .value = kind == 0 ? a[3] : NULL, .method = kind == 1 ? tell_data : NULL, .getter = kind == 2 ? tell_data : NULL},
      {.utf8name = "after", .value = a[2]},
  };
  return outcome(env, napi_define_properties(env, a[0], 3, properties), NULL);
}

static napi_value misuse(napi_env env, napi_callback_info info) {
  napi_value value;
  NOTE(napi_get_cb_info(NULL, info, NULL, NULL, NULL, NULL));
  NOTE(napi_get_cb_info(env, NULL, NULL, NULL, NULL, NULL));
  NOTE(napi_get_cb_info(env, info, NULL, &value, NULL, NULL));
  NOTE(napi_get_cb_info(env, info, NULL, NULL, NULL, NULL));
  NOTE(napi_get_new_target(NULL, info, &value));
  NOTE(napi_get_new_target(env, NULL, &value));
  NOTE(napi_get_new_target(env, info, NULL));
  NOTE(napi_get_last_error_info(env, NULL));
  NOTE(napi_get_last_error_info(NULL, NULL));
  NOTE(napi_define_properties(env, object(env), 0, NULL));
  NOTE(napi_define_class(env, "Empty", NAPI_AUTO_LENGTH, construct, NULL, 0, NULL, &value));
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(defineCounter);
  EXPORT(define);
  EXPORT(misuse);
  return exports;
}
