/* --check-napi: verifies the invariants that layout.h states. Each kind of breach is reported once for a runtime. */
#include <stdio.h>

#include "gangway.h"

static const char *const descriptions[] = {
    [GW_TOP_OUTSIDE] = "the top is outside the slot stack",
    [GW_CALLER_RELEASED] = "a slot of the caller was released during the call",
    [GW_VALUE_INCOMPLETE] = "a slot that C filled does not hold its whole value",
    [GW_VALUE_LOST] = "Java has no value for a live slot",
    [GW_WRONG_KIND] = "a slot has the wrong type for its value",
    [GW_WRONG_TEXT] = "a slot has the wrong text for its string",
    [GW_WRONG_EXTERNAL] = "a slot has the wrong pointer for its external",
    [GW_EPOCH_AHEAD] = "a slot's epoch is ahead of the runtime's",
    [GW_WRONG_LENGTH] = "a fresh slot has the wrong length for its array",
    [GW_WRONG_MEMORY] = "a fresh slot has the wrong memory for its buffer",
    [GW_WRONG_WRAP] = "a fresh slot has the wrong wrap or type tag for its object",
    [GW_LOAN_FRESH] = "a lent slot passes for fresh",
    [GW_LOAN_OUTLIVED] = "a lent slot has outlived its reference's hold on the value",
    [GW_LOAN_UNRECORDED] = "a lent slot is not the one that its reference records",
};

/* Misuse can break the invariants too, and then Gangway is not to blame. */
static bool is_excused(const gw_runtime *runtime) { return __atomic_load_n(&runtime->misused, __ATOMIC_RELAXED); }

static void report(napi_env env, const char *where, gw_breach breach) {
  uint32_t bit = 1u << breach;
  if (breach == GW_SOUND || (env->runtime->breaches & bit)) return;
  env->runtime->breaches |= bit;
  fprintf(stderr, "check-napi: %s: %s: fault in Gangway: %s; please report it, unless an addon overwrote memory\n",
          env->path, where, descriptions[breach]);
  java_print_stack(env);
}

static gw_breach breach_of_slot(napi_env env, napi_value slot) {
  if (slot == NULL) return GW_SOUND;
  if (slot->flags == 0) {
    bool whole = slot->type == napi_string ? slot->pointer == slot + 1 : slot->type < napi_string;
    return whole ? GW_SOUND : GW_VALUE_INCOMPLETE;
  }
  if ((slot->flags & GW_LENT) && gw_is_fresh(env, slot)) return GW_LOAN_FRESH;
  /* It stays sound if the stack has no room for an upcall. */
  uint32_t breach = GW_SOUND;
  java_check_slot(env, slot, &breach);
  return breach;
}

static bool has_sound_top(const gw_runtime *runtime) {
  return runtime->top >= runtime->slots + GW_CONSTANT_COUNT && runtime->top <= runtime->end;
}

void gw_verify_call(napi_env env, const char *where, const napi_value *handles, size_t count) {
  if (is_excused(env->runtime)) return;
  if (!has_sound_top(env->runtime)) {
    report(env, where, GW_TOP_OUTSIDE);
    return;
  }
  for (size_t i = 0; i < count; i++) report(env, where, breach_of_slot(env, handles[i]));
}

static gw_breach breach_of_return(napi_env env, napi_value result, napi_value callers_slot) {
  if (!has_sound_top(env->runtime)) return GW_TOP_OUTSIDE;
  if (callers_slot != NULL && !gw_is_live(env->runtime, callers_slot)) return GW_CALLER_RELEASED;
  return breach_of_slot(env, result);
}

void gw_verify_return(napi_env env, void *code, napi_value result, napi_value callers_slot) {
  gw_breach breach = is_excused(env->runtime) ? GW_SOUND : breach_of_return(env, result, callers_slot);
  if (breach == GW_SOUND) return;
  char name[256];
  gw_name_code(code, name, sizeof name);
  report(env, name, breach);
}
