/* Opens and closes the libuv loop of a runtime. */
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <uv.h>

#include "export.h"

/* Some addons use uv_default_loop() directly, so one runtime at a time runs that loop. */
static atomic_bool default_loop_taken;
static uv_loop_t *_Atomic default_loop;

GW_EXPORT uv_loop_t *gw_loop_open(bool prefer_default) {
  if (prefer_default && !atomic_exchange(&default_loop_taken, true)) {
    default_loop = uv_default_loop();
    if (default_loop != NULL) return default_loop;
    default_loop_taken = false;
  }
  uv_loop_t *loop = malloc(sizeof *loop);
  if (loop != NULL && uv_loop_init(loop) == 0) return loop;
  free(loop);
  return NULL;
}

static void close_handle(uv_handle_t *handle, void *unused) {
  (void)unused;
  if (!uv_is_closing(handle)) uv_close(handle, NULL);
}

GW_EXPORT void gw_loop_close(uv_loop_t *loop) {
  /* A callback may open another handle, so repeat until the loop is empty. */
  while (uv_loop_close(loop) == UV_EBUSY) {
    uv_walk(loop, close_handle, NULL);
    uv_run(loop, UV_RUN_ONCE);
  }
  if (loop == default_loop) {
    default_loop = NULL;
    default_loop_taken = false;
  } else {
    free(loop);
  }
}
