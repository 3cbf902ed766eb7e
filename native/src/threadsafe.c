/* The queue of a thread-safe function. Producers never enter the JVM; Java drives the consuming side. */
#include <stdlib.h>
#include <uv.h>

#include "gangway.h"

enum { KEPT_CAPACITY = 1 << 16 };

typedef struct {
  void **items;
  size_t capacity; /* zero or a power of two */
  size_t first;
  size_t count;
} ring;

struct napi_threadsafe_function__ {
  /* Constant. */
  uv_async_t wake;
  napi_env env;
  uint64_t id;
  size_t max_queue_size;
  void *context;
  napi_threadsafe_function_call_js call_js;
  napi_finalize finalize;
  void *finalize_data;

  /* The runtime's thread only. */
  ring taken;
  bool dispatching;

  /* Guarded by lock, and a cache line away from what the consumer touches for each item. */
  _Alignas(64) pthread_mutex_t lock;
  pthread_cond_t has_room;
  ring incoming;
  size_t thread_count;
  size_t waiting;
  bool finalized;
  bool retired;
  _Alignas(64) bool closing; /* written under lock */
};

static bool ring_add(ring *r, void *item) {
  if (r->count == r->capacity) {
    size_t capacity = r->capacity == 0 ? 16 : 2 * r->capacity;
    void **items = realloc(r->items, capacity * sizeof *items);
    if (items == NULL) return false;
    memcpy(items + r->capacity, items, r->first * sizeof *items);
    r->items = items;
    r->capacity = capacity;
  }
  r->items[(r->first + r->count++) & (r->capacity - 1)] = item;
  return true;
}

static void *ring_take(ring *r) {
  void *item = r->items[r->first];
  r->first = (r->first + 1) & (r->capacity - 1);
  r->count--;
  return item;
}

/* Frees the room that a flood of items took, once it has passed. */
static void ring_trim(ring *r) {
  if (r->count > 0 || r->capacity <= KEPT_CAPACITY) return;
  free(r->items);
  *r = (ring){0};
}

/* Addons often make one call too many on a closed function, so its memory stays for a while. */
static void retire(napi_threadsafe_function func) {
  static napi_threadsafe_function retired[256];
  static size_t next;
  size_t index = __atomic_fetch_add(&next, 1, __ATOMIC_RELAXED) % (sizeof retired / sizeof *retired);
  free(__atomic_exchange_n(&retired[index], func, __ATOMIC_ACQ_REL));
}

/* Whoever is last, the finalizer or a thread that still held the function, retires it. */
static void unlock_and_retire_if_unused(napi_threadsafe_function func) {
  bool unused = func->finalized && !func->retired && func->thread_count == 0 && func->waiting == 0;
  if (unused) func->retired = true;
  pthread_mutex_unlock(&func->lock);
  if (unused) retire(func);
}

static void start_closing(napi_threadsafe_function func) {
  __atomic_store_n(&func->closing, true, __ATOMIC_RELEASE);
  pthread_cond_broadcast(&func->has_room);
}

static void discard_items(napi_threadsafe_function func, ring *r) {
  while (r->count > 0 && func->call_js != NULL) func->call_js(NULL, NULL, func->context, ring_take(r));
  free(r->items);
  *r = (ring){0};
}

static void on_closed(uv_handle_t *handle) {
  napi_threadsafe_function func = (napi_threadsafe_function)handle;
  /* Before the finalizer, which usually frees the context. No producer touches a closing queue. */
  discard_items(func, &func->taken);
  discard_items(func, &func->incoming);
  java_finalize_threadsafe(func->env, func->id, func->finalize, func->finalize_data);
  pthread_mutex_lock(&func->lock);
  func->finalized = true;
  unlock_and_retire_if_unused(func);
}

/* Refuses further calls, and finalizes the function on the next turn of the loop. */
GW_EXPORT void gw_threadsafe_close(napi_threadsafe_function func) {
  pthread_mutex_lock(&func->lock);
  start_closing(func);
  pthread_mutex_unlock(&func->lock);
  if (!uv_is_closing((uv_handle_t *)&func->wake)) uv_close((uv_handle_t *)&func->wake, on_closed);
}

/* Asks for another turn, for items that this one left. */
GW_EXPORT void gw_threadsafe_wake(napi_threadsafe_function func) {
  if (!uv_is_closing((uv_handle_t *)&func->wake)) uv_async_send(&func->wake);
}

/* Call it under the lock, with an item waiting. */
static void *take_item(napi_threadsafe_function func) {
  if (func->taken.count > 0) return ring_take(&func->taken);
  void *item = ring_take(&func->incoming);
  if (func->max_queue_size == 0) {
    /* Nobody can see how full an unbounded queue is, so take all of it at once. */
    ring emptied = func->taken;
    func->taken = func->incoming;
    func->incoming = emptied;
  } else if (func->waiting > 0) {
    pthread_cond_signal(&func->has_room);
  }
  return item;
}

static bool is_empty(napi_threadsafe_function func) { return func->taken.count == 0 && func->incoming.count == 0; }

/* Puts the next item in the runtime's `item`, or returns 0. */
GW_EXPORT int gw_threadsafe_next(napi_threadsafe_function func) {
  gw_runtime *runtime = func->env->runtime;
  /* Only what may be the last item needs the lock: a released function is closing by the time that is delivered. */
  if (func->taken.count > 1 && !__atomic_load_n(&func->closing, __ATOMIC_ACQUIRE)) {
    runtime->item = (uintptr_t)ring_take(&func->taken);
    return 1;
  }
  pthread_mutex_lock(&func->lock);
  bool found = !func->closing && !is_empty(func);
  if (found) {
    runtime->item = (uintptr_t)take_item(func);
  } else {
    ring_trim(&func->taken);
    ring_trim(&func->incoming);
  }
  if (is_empty(func) && func->thread_count == 0) start_closing(func);
  /* The handle closes after the last delivery, lest a nested turn finalize the function under it. */
  bool done = !found && func->closing;
  pthread_mutex_unlock(&func->lock);
  if (done) gw_threadsafe_close(func);
  return found;
}

/* A turn that is nested in a delivery delivers nothing, as on Node. The outer one goes on until the queue is empty. */
static void on_wake(uv_async_t *handle) {
  napi_threadsafe_function func = (napi_threadsafe_function)handle;
  if (func->dispatching) return;
  func->dispatching = true;
  java_dispatch_threadsafe(func->env, func->id);
  func->dispatching = false;
}

static void free_unused(uv_handle_t *handle) { free(handle); }

napi_status gw_create_threadsafe_function(napi_env env, napi_value function, napi_value async_resource,
                                          napi_value async_resource_name, size_t max_queue_size,
                                          size_t initial_thread_count, void *finalize_data, napi_finalize finalize,
                                          void *context, napi_threadsafe_function_call_js call_js,
                                          napi_threadsafe_function *result) {
  if (initial_thread_count == 0) return napi_invalid_arg;
  if (function == NULL ? call_js == NULL : function->type != napi_function) return napi_invalid_arg;
  if (!gw_on_thread(env) || (env->runtime->watched & GW_CLOSED)) return napi_generic_failure;
  napi_threadsafe_function func = aligned_alloc(_Alignof(struct napi_threadsafe_function__), sizeof *func);
  if (func == NULL) return napi_generic_failure;
  *func = (struct napi_threadsafe_function__){
      .env = env, .max_queue_size = max_queue_size, .context = context, .call_js = call_js,
      .finalize = finalize, .finalize_data = finalize_data, .thread_count = initial_thread_count,
      .lock = PTHREAD_ADAPTIVE_MUTEX_INITIALIZER_NP, .has_room = PTHREAD_COND_INITIALIZER};
  if (uv_async_init(env->runtime->loop, &func->wake, on_wake) != 0) {
    free(func);
    return napi_generic_failure;
  }
  napi_status status =
      java_open_threadsafe(env, func, function, async_resource, async_resource_name, call_js, context, &func->id);
  if (status == napi_ok) {
    *result = func;
  } else {
    uv_close((uv_handle_t *)&func->wake, free_unused);
  }
  return status;
}

static napi_status push(napi_threadsafe_function func, void *data, napi_threadsafe_function_call_mode mode) {
  while (func->max_queue_size > 0 && func->incoming.count >= func->max_queue_size && !func->closing) {
    if (mode == napi_tsfn_nonblocking) return napi_queue_full;
    func->waiting++;
    pthread_cond_wait(&func->has_room, &func->lock);
    func->waiting--;
  }
  if (func->closing) {
    if (func->thread_count == 0) return napi_invalid_arg;
    func->thread_count--;
    return napi_closing;
  }
  if (!ring_add(&func->incoming, data)) return napi_generic_failure;
  /* The consumer goes on until it finds the queue empty, so only the first item has to wake it. */
  if (func->incoming.count == 1) uv_async_send(&func->wake);
  return napi_ok;
}

static napi_status acquire(napi_threadsafe_function func) {
  if (func->closing) return napi_closing;
  func->thread_count++;
  return napi_ok;
}

static napi_status release(napi_threadsafe_function func, napi_threadsafe_function_release_mode mode) {
  if (func->thread_count == 0) return napi_invalid_arg;
  func->thread_count--;
  if (!func->closing && (func->thread_count == 0 || mode == napi_tsfn_abort)) {
    if (mode == napi_tsfn_abort) start_closing(func);
    uv_async_send(&func->wake);
  }
  return napi_ok;
}

static napi_status read_context(napi_threadsafe_function func, void **result) {
  if (result == NULL) return napi_invalid_arg;
  *result = func->context;
  return napi_ok;
}

/* The body of an export that takes no env: evaluates `call` under the function's lock. */
#define LOCKED(name, call)                                                   \
  if (func == NULL) return napi_invalid_arg;                                 \
  napi_env env = func->env;                                                  \
  uint64_t start = 0;                                                        \
  bool watched = env->watched;                                               \
  if (GW_UNLIKELY(watched)) gw_watch_enter(env, GW_##name, NULL, 0, &start); \
  pthread_mutex_lock(&func->lock);                                           \
  napi_status status = (call);                                               \
  unlock_and_retire_if_unused(func);                                         \
  if (GW_UNLIKELY(watched)) gw_watch_exit(env, GW_##name, status, start);    \
  return status

napi_status napi_call_threadsafe_function(napi_threadsafe_function func, void *data, napi_threadsafe_function_call_mode mode) {
  LOCKED(napi_call_threadsafe_function, push(func, data, mode));
}

napi_status napi_acquire_threadsafe_function(napi_threadsafe_function func) {
  LOCKED(napi_acquire_threadsafe_function, acquire(func));
}

napi_status napi_release_threadsafe_function(napi_threadsafe_function func, napi_threadsafe_function_release_mode mode) {
  LOCKED(napi_release_threadsafe_function, release(func, mode));
}

napi_status napi_get_threadsafe_function_context(napi_threadsafe_function func, void **result) {
  LOCKED(napi_get_threadsafe_function_context, read_context(func, result));
}

napi_status gw_ref_threadsafe_function(napi_env env, napi_threadsafe_function func) {
  (void)env;
  if (!uv_is_closing((uv_handle_t *)&func->wake)) uv_ref((uv_handle_t *)&func->wake);
  return napi_ok;
}

napi_status gw_unref_threadsafe_function(napi_env env, napi_threadsafe_function func) {
  (void)env;
  if (!uv_is_closing((uv_handle_t *)&func->wake)) uv_unref((uv_handle_t *)&func->wake);
  return napi_ok;
}
