/*
 * libuv sizes its pool once, from the environment, on the thread that first gives it work. An embedded runtime's
 * environment is a copy, so libuv is shown that runtime's value in place of the process's.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "process.h"

static _Thread_local char size[32];

/* NULL leaves the choice to the process's environment. */
GW_EXPORT void gw_suggest_pool_size(const char *value) { snprintf(size, sizeof size, "%s", value == NULL ? "" : value); }

static char *get_variable(const char *name) {
  return size[0] != '\0' && strcmp(name, "UV_THREADPOOL_SIZE") == 0 ? size : getenv(name);
}

const gw_replacement gw_pool_size_replacements[] = {{"getenv", get_variable}, {0}};
