/* What the files of the native library share. */
#ifndef GANGWAY_H
#define GANGWAY_H

#include "layout.h"

#include <pthread.h>
#include <string.h>

#include "experimental.h"
#include "export.h"
#include "functions.h"
#include "upcalls.h"

#define GW_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define GW_COLD __attribute__((cold, noinline))

_Static_assert(sizeof(struct napi_callback_info__) == sizeof(struct napi_value__), "a frame takes one slot");

/* Callbacks, finalizers and completions all fit this: each ignores the arguments that it lacks. */
typedef napi_value (*addon_code)(napi_env env, void *a, void *b, void *c);

typedef struct {
  const char *name;
  bool takes_env;
  bool any_thread;
  bool basic; /* allowed in a finalizer that runs inside a collection */
} gw_function_info;

extern const gw_function_info gw_functions[];

/* Held by other threads while they use a runtime, and by its own thread to close it. */
extern pthread_mutex_t gw_foreign_lock;

/* The runtime of the calling thread, if it has one. */
extern _Thread_local gw_runtime *gw_current;

static inline uintptr_t gw_this_thread(void) { return (uintptr_t)__builtin_thread_pointer(); }

static inline bool gw_on_thread(napi_env env) {
  return __atomic_load_n(&env->thread, __ATOMIC_RELAXED) == gw_this_thread();
}

/* An addon may run on a stack of its own, which then lies outside the range. */
static inline bool gw_stack_below(const gw_runtime *runtime, uintptr_t floor) {
  return (uintptr_t)__builtin_frame_address(0) - runtime->stack_bottom < floor - runtime->stack_bottom;
}

static inline napi_status gw_record(napi_env env, napi_status status) { return env->last_error.error_code = status; }

#define GW_UNRECORDED_INVALID_ARG ((napi_status)-1)

static inline napi_status gw_record_unless_asked(napi_env env, napi_status status) {
  if (status != GW_UNRECORDED_INVALID_ARG) return gw_record(env, status);
  gw_record(env, napi_ok);
  return napi_invalid_arg;
}

static inline uint64_t gw_double_bits(double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  return bits;
}

static inline napi_status gw_upcall(napi_env env, gw_function function, const uint64_t *arguments, bool disturbs) {
  if (GW_UNLIKELY(!gw_on_thread(env))) return napi_generic_failure;
  gw_runtime *runtime = env->runtime;
  /* A stack overflow on the way into Java could not be caught. */
  if (GW_UNLIKELY(gw_stack_below(runtime, runtime->upcall_floor))) return napi_generic_failure;
  /* First, so that the slots which Java fills after its work are fresh, and all older ones are not. */
  runtime->epoch += disturbs;
  return (napi_status)runtime->upcall(function, env->id, arguments);
}

/* Takes `count` slots and returns the first, or NULL if the stack is full. */
static inline napi_value gw_push(napi_env env, napi_valuetype type, gw_form form, size_t count) {
  gw_runtime *runtime = env->runtime;
  napi_value slot = runtime->top;
  if (GW_UNLIKELY(slot + count > runtime->end)) return NULL;
  runtime->top = slot + count;
  slot->type = type;
  slot->form = form;
  slot->flags = 0;
  slot->detail = 0;
  return slot;
}

static inline bool gw_is_fresh(napi_env env, napi_value slot) { return slot->epoch == env->runtime->epoch; }

/* Takes a slot that mirrors nothing, and whose value Java finds from `source` if anyone needs it. */
static inline napi_value gw_push_indirect(napi_env env, napi_valuetype type, gw_form form, gw_flag how, void *source) {
  napi_value slot = gw_push(env, type, form, 1);
  if (GW_UNLIKELY(slot == NULL)) return NULL;
  slot->flags = how;
  slot->epoch = env->runtime->epoch - 1;
  slot->pointer = source;
  return slot;
}

const char *gw_status_name(napi_status status);
bool gw_is_addon(const char *path);

/* watch.c. A call goes ahead only if gw_watch_enter returns napi_ok. `env` may be NULL. */
extern uint32_t gw_watched_globally;
napi_status gw_watch_enter(napi_env env, gw_function function, const napi_value *handles, size_t count, uint64_t *start);
void gw_watch_exit(napi_env env, gw_function function, napi_status status, uint64_t start);
void gw_watch_env(napi_env env);

/* trace.c */
uint64_t gw_trace_now(void);
void gw_trace_span(napi_env env, const char *name, const char *outcome, uint64_t start);

/* check.c */
void gw_check_call(napi_env env, gw_function function, const napi_value *handles, size_t count);
void gw_check_status(napi_env env, gw_function function, napi_status status);
void gw_check_return(napi_env env, void *callback, napi_value result, uint32_t scopes_before, napi_value callers_slot);
GW_EXPORT void gw_check_release(gw_runtime *runtime, napi_value height);

/* With GW_CHECK, released slots stay below the top for a while. */
static inline bool gw_is_live(const gw_runtime *runtime, napi_value slot) {
  return slot >= runtime->slots && slot < runtime->top && !runtime->released[slot - runtime->slots];
}

/* invariants.c. The slots may be NULL. A breach is reported at the function `where`, or else at the addon's `code`. */
void gw_verify_call(napi_env env, const char *where, const napi_value *handles, size_t count);
void gw_verify_return(napi_env env, void *code, napi_value result, napi_value callers_slot);

/* crash.c */
void gw_name_code(void *address, char *name, size_t size);

#endif
