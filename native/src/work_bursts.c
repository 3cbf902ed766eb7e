/*
 * Async work that is queued in quick succession.
 *
 * libuv wakes a thread for every request, and that costs more than a small job. So the jobs of a
 * burst share a list, and a few requests, its runners, serve the list from libuv's pool. While the
 * burst is open nobody wakes them: an idle runner looks again after a pause. It closes when the
 * loop is about to wait, when another request has been made, or when a pause brings no job.
 */
#include <stdlib.h>

#include "work.h"

enum {
  GAP_NS = 100 * 1000,   /* the most that may lie between the jobs of a burst */
  LEAD_IN = 4,           /* how many jobs at that pace go to libuv before a burst opens */
  PAUSE_NS = 200 * 1000, /* how long a job may wait though a runner is idle */
  BURST_LIMIT = 1024,    /* after so many jobs, the requests of other loops have their turn */
  DEFAULT_POOL = 4,
  LARGEST_POOL = 1024
};

typedef struct {
  napi_async_work first, last;
} job_list;

typedef struct gw_burst {
  struct gw_bursts *owner;
  unsigned runners;  /* that libuv has not handed back. Only the runtime's thread uses it. */
  uv_cond_t closing;
  job_list waiting;  /* guarded by the owner's lock, as is the rest */
  unsigned accepted;
  bool open;
} gw_burst;

typedef struct gw_bursts {
  uv_mutex_t lock;
  job_list finished;

  /* Only the runtime's thread uses these, except to signal `completions`. */
  gw_runtime *runtime;
  uv_async_t completions;
  uv_prepare_t before_wait;
  bool has_handles;
  gw_burst *current;
  unsigned requests; /* the loop's count, as the current burst left it */
  unsigned streak;
  uint64_t last_job_at;
  unsigned smallest_pool, largest_pool;
} gw_bursts;

static void append(job_list *list, napi_async_work work) {
  work->next = NULL;
  *(list->first == NULL ? &list->first : &list->last->next) = work;
  list->last = work;
}

static void take_out(job_list *list, napi_async_work work) {
  napi_async_work before = NULL;
  for (napi_async_work other = list->first; other != work; other = other->next) before = other;
  *(before == NULL ? &list->first : &before->next) = work->next;
  if (list->last == work) list->last = before;
  work->waits_in = NULL;
}

static void run_jobs(uv_work_t *runner) {
  gw_burst *burst = runner->data;
  gw_bursts *bursts = burst->owner;
  uv_mutex_lock(&bursts->lock);
  while (burst->open || burst->waiting.first != NULL) {
    napi_async_work work = burst->waiting.first;
    if (work == NULL) {
      unsigned accepted = burst->accepted;
      bool paused = uv_cond_timedwait(&burst->closing, &bursts->lock, PAUSE_NS) != 0;
      if (paused && burst->accepted == accepted) burst->open = false;
      continue;
    }
    take_out(&burst->waiting, work);
    uv_mutex_unlock(&bursts->lock);
    work->execute(work->env, work->data);
    uv_mutex_lock(&bursts->lock);
    bool signalled = bursts->finished.first != NULL;
    append(&bursts->finished, work);
    if (!signalled) {
      uv_mutex_unlock(&bursts->lock);
      uv_async_send(&bursts->completions);
      uv_mutex_lock(&bursts->lock);
    }
  }
  uv_mutex_unlock(&bursts->lock);
}

static void complete_finished(gw_bursts *bursts) {
  uv_mutex_lock(&bursts->lock);
  napi_async_work work = bursts->finished.first;
  bursts->finished.first = NULL;
  uv_mutex_unlock(&bursts->lock);
  for (napi_async_work next; work != NULL; work = next) {
    next = work->next;
    gw_finish_work(work, work->cancelled);
  }
}

static void on_completions(uv_async_t *handle) { complete_finished(handle->data); }

static void close_current(gw_bursts *bursts) {
  gw_burst *burst = bursts->current;
  if (burst == NULL) return;
  bursts->current = NULL;
  uv_prepare_stop(&bursts->before_wait);
  uv_mutex_lock(&bursts->lock);
  burst->open = false;
  uv_mutex_unlock(&bursts->lock);
  uv_cond_broadcast(&burst->closing);
}

static void before_wait(uv_prepare_t *handle) { close_current(handle->data); }

/* The runners keep the loop alive, so what they finished has to complete before they are gone. */
static void after_runner(uv_work_t *runner, int error) {
  (void)error;
  gw_burst *burst = runner->data;
  gw_bursts *bursts = burst->owner;
  free(runner);
  if (bursts->current == burst) close_current(bursts);
  if (--burst->runners == 0) {
    uv_cond_destroy(&burst->closing);
    free(burst);
  }
  bursts->runtime->queued_work--;
  complete_finished(bursts);
}

/* libuv read this variable when its pool started, and does not tell what it found. */
static void note_pool_size(gw_bursts *bursts) {
  const char *setting = getenv("UV_THREADPOOL_SIZE");
  unsigned size = setting == NULL ? DEFAULT_POOL : (unsigned)atoi(setting);
  size = size == 0 ? 1 : size > LARGEST_POOL ? LARGEST_POOL : size;
  if (size < bursts->smallest_pool) bursts->smallest_pool = size;
  if (size > bursts->largest_pool) bursts->largest_pool = size;
}

static gw_bursts *new_bursts(gw_runtime *runtime) {
  gw_bursts *bursts = calloc(1, sizeof *bursts);
  if (bursts == NULL || uv_mutex_init(&bursts->lock) != 0) {
    free(bursts);
    return NULL;
  }
  bursts->runtime = runtime;
  bursts->smallest_pool = LARGEST_POOL;
  note_pool_size(bursts);
  return bursts;
}

static bool ensure_handles(gw_bursts *bursts) {
  if (bursts->has_handles) return !uv_is_closing((uv_handle_t *)&bursts->completions);
  if (uv_async_init(bursts->runtime->loop, &bursts->completions, on_completions) != 0) return false;
  uv_prepare_init(bursts->runtime->loop, &bursts->before_wait);
  bursts->completions.data = bursts->before_wait.data = bursts;
  uv_unref((uv_handle_t *)&bursts->completions);
  uv_unref((uv_handle_t *)&bursts->before_wait);
  return bursts->has_handles = true;
}

static gw_burst *open_burst(gw_bursts *bursts) {
  note_pool_size(bursts);
  /* A single thread completes everything in order, which a second list would upset. */
  if (bursts->smallest_pool == 1 || !ensure_handles(bursts)) return NULL;
  gw_burst *burst = calloc(1, sizeof *burst);
  if (burst == NULL || uv_cond_init(&burst->closing) != 0) {
    free(burst);
    return NULL;
  }
  burst->owner = bursts;
  burst->open = true;
  uv_prepare_start(&bursts->before_wait, before_wait);
  return burst;
}

static bool accept_job(gw_burst *burst, napi_async_work work) {
  uv_mutex_lock(&burst->owner->lock);
  bool accepting = burst->open && burst->accepted < BURST_LIMIT;
  if (accepting) {
    burst->accepted++;
    work->waits_in = burst;
    work->cancelled = false;
    append(&burst->waiting, work);
  }
  uv_mutex_unlock(&burst->owner->lock);
  return accepting;
}

/* Any job may block, so each brings a runner until there is one for every thread of the pool. */
static bool add_job(gw_bursts *bursts, napi_async_work work) {
  uv_loop_t *loop = bursts->runtime->loop;
  gw_burst *burst = bursts->current;
  if (burst != NULL && burst->runners >= bursts->largest_pool) return accept_job(burst, work);
  uv_work_t *runner = malloc(sizeof *runner);
  if (runner != NULL && burst == NULL) burst = bursts->current = open_burst(bursts);
  if (runner == NULL || burst == NULL || !accept_job(burst, work)) {
    free(runner);
    return false;
  }
  runner->data = burst;
  uv_queue_work(loop, runner, run_jobs, after_runner);
  burst->runners++;
  bursts->runtime->queued_work++;
  bursts->requests = loop->active_reqs.count;
  return true;
}

bool gw_join_burst(gw_runtime *runtime, napi_async_work work) {
  if (runtime->bursts == NULL && (runtime->bursts = new_bursts(runtime)) == NULL) return false;
  gw_bursts *bursts = runtime->bursts;
  uint64_t now = uv_hrtime();
  bool follows_closely = now - bursts->last_job_at <= GAP_NS;
  bursts->last_job_at = now;
  /* A job must not overtake a request that was made before it. */
  if (runtime->loop->active_reqs.count != bursts->requests) close_current(bursts);
  if (bursts->current == NULL) {
    bursts->streak = follows_closely ? bursts->streak + 1 : 0;
    if (bursts->streak < LEAD_IN) return false;
    bursts->streak = 0;
  }
  if (add_job(bursts, work)) return true;
  close_current(bursts);
  return false;
}

bool gw_leave_burst(gw_runtime *runtime, napi_async_work work) {
  gw_bursts *bursts = runtime->bursts;
  uv_mutex_lock(&bursts->lock);
  bool waiting = work->waits_in != NULL;
  if (waiting) {
    take_out(&work->waits_in->waiting, work);
    work->cancelled = true;
    append(&bursts->finished, work);
  }
  uv_mutex_unlock(&bursts->lock);
  if (waiting) uv_async_send(&bursts->completions);
  return waiting;
}

void gw_free_bursts(gw_runtime *runtime) {
  if (runtime->bursts != NULL) uv_mutex_destroy(&runtime->bursts->lock);
  free(runtime->bursts);
}
