/* The slow path around a Node-API call, taken only while something watches it. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>

#include "gangway.h"

enum { SEEN_CALLED = 1 };

uint32_t gw_watched_globally;
static int coverage_file = -1;

/* `gangway check` reads this file to learn which functions the tests reached. */
__attribute__((constructor)) static void open_coverage_file(void) {
  const char *path = secure_getenv("GANGWAY_NAPI_COVERAGE");
  if (path == NULL || *path == 0) return;
  coverage_file = open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
  if (coverage_file < 0) {
    perror(path);
  } else {
    gw_watched_globally |= GW_COVER;
  }
}

void gw_watch_env(napi_env env) {
  if (env->watched & GW_COVER) dprintf(coverage_file, "loaded\t%s\n", env->path);
}

static uint32_t watchers(napi_env env) { return env == NULL ? gw_watched_globally : env->watched; }

napi_status gw_watch_enter(napi_env env, gw_function function, const napi_value *handles, size_t count, uint64_t *start) {
  const gw_function_info *info = &gw_functions[function];
  uint32_t watched = watchers(env);
  *start = watched & GW_TRACE ? gw_trace_now() : 0;
  if (watched & GW_CLOSED) return info->any_thread ? napi_ok : napi_generic_failure;
  if ((watched & GW_COVER) &&
      (env == NULL || !(__atomic_fetch_or(&env->seen[function], SEEN_CALLED, __ATOMIC_RELAXED) & SEEN_CALLED))) {
    dprintf(coverage_file, "called\t%s\t%s\n", info->name, env == NULL ? "" : env->path);
  }
  if ((watched & GW_COLLECTING) && !info->basic && gw_on_thread(env)) {
    char message[320];
    snprintf(message, sizeof message,
             "Finalizer is calling a function that may affect GC state.\n"
             "An addon built for the experimental Node-API version must not call %s there: "
             "defer it with node_api_post_finalizer.", info->name);
    napi_fatal_error(NULL, 0, message, NAPI_AUTO_LENGTH);
  }
  if (watched & GW_CHECK) gw_check_call(env, function, handles, count);
  return napi_ok;
}

void gw_watch_exit(napi_env env, gw_function function, napi_status status, uint64_t start) {
  uint32_t watched = watchers(env);
  if (watched & GW_CHECK) gw_check_status(env, function, status);
  if (watched & GW_TRACE) gw_trace_span(env, gw_functions[function].name, gw_status_name(status), start);
}
