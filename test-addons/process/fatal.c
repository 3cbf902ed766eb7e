/* The two ways in which an addon gives up. */
#include "support.h"
#include <sys/resource.h>

FN(fatalError) {
  /* The abort is expected, and should leave no core file. */
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (to_int(env, a[0])) napi_fatal_error("the_place, cut here", 9, "the reason, cut here", 10);
  napi_fatal_error(NULL, 0, "the reason", NAPI_AUTO_LENGTH);
}

FN(fatalException) { return outcome(env, napi_fatal_exception(env, a[0]), NULL); }

FN(misuse) {
  napi_value error = object(env);
  NOTE(napi_fatal_exception(NULL, error));
  NOTE(napi_fatal_exception(env, NULL));
  NOTE(napi_throw(env, error));
  NOTE(napi_fatal_exception(env, error));
  napi_get_and_clear_last_exception(env, &error);
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(fatalError);
  EXPORT(fatalException);
  EXPORT(misuse);
  return exports;
}
