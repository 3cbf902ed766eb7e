/* What async_work.c and work_bursts.c share. */
#ifndef GANGWAY_WORK_H
#define GANGWAY_WORK_H

#include <uv.h>

#include "gangway.h"

struct napi_async_work__ {
  uv_work_t request;
  napi_env env;
  napi_async_execute_callback execute;
  napi_async_complete_callback complete;
  void *data;
  uint64_t resource;
  bool ever_queued;
  bool queued;
  bool in_burst; /* and so not with libuv as a request of its own */
  bool deleted;  /* while queued, so that freeing it has to wait */

  /* In a burst. Guarded by the lock of the runtime's bursts. */
  struct gw_burst *waits_in;
  napi_async_work next;
  bool cancelled;
};

/* Runs the completion, on the runtime's thread. */
void gw_finish_work(napi_async_work work, bool cancelled);

/* Returns false if the caller is to give the work to libuv itself. */
bool gw_join_burst(gw_runtime *runtime, napi_async_work work);

/* Returns false if the work has started. */
bool gw_leave_burst(gw_runtime *runtime, napi_async_work work);

/* Follows the closing of the loop. */
void gw_free_bursts(gw_runtime *runtime);

#endif
