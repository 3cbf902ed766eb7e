/* A descriptor with which any thread wakes a loop. TaskQueue says why it is no uv_async_t. */
#include <sys/eventfd.h>
#include <unistd.h>
#include <uv.h>

#include "export.h"

/* Returns the descriptor, to be closed after the handle, or -1 with the handle uninitialised. */
GW_EXPORT int gw_bell_open(uv_loop_t *loop, uv_poll_t *handle, uv_poll_cb on_ring) {
  int bell = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  if (bell < 0) return -1;
  if (uv_poll_init(loop, handle, bell) != 0) {
    close(bell);
    return -1;
  }
  uv_poll_start(handle, UV_READABLE, on_ring);
  return bell;
}

/* The loop calls on_ring in every turn from now until gw_bell_silence. */
GW_EXPORT void gw_bell_ring(int bell) { eventfd_write(bell, 1); }

GW_EXPORT void gw_bell_silence(int bell) {
  eventfd_t rings;
  eventfd_read(bell, &rings);
}
