/*
 * References. Java hears of a count only when it crosses zero, and of a strong value only when it is used.
 *
 * Node-API forbids these calls on other threads, but published addons make them, and static
 * destructors do at exit. Such a call changes the count and leaves the rest to the runtime's thread.
 */
#include <stdlib.h>

#include "gangway.h"

typedef enum { INCREMENT, DECREMENT, DELETE } change;

static gw_reference *record_of(gw_runtime *runtime, napi_ref ref) {
  uint32_t index = (uint32_t)(uintptr_t)ref, serial = (uint32_t)((uintptr_t)ref >> 32);
  if (index >= GW_REFERENCE_LIMIT || serial == 0) return NULL;
  gw_reference *record = &runtime->references[index];
  return record->serial == serial && record->count != (uint32_t)GW_DELETED_COUNT ? record : NULL;
}

/* Sets *crossed if Java has to act. */
static napi_status apply(gw_reference *record, change what, bool *crossed) {
  if (record == NULL) return napi_invalid_arg;
  if (what == INCREMENT) {
    *crossed = __atomic_add_fetch(&record->count, 1, __ATOMIC_RELAXED) == 1;
  } else if (what == DECREMENT) {
    if (record->count == 0) return napi_generic_failure;
    *crossed = __atomic_sub_fetch(&record->count, 1, __ATOMIC_RELAXED) == 0;
  } else {
    record->count = (uint32_t)GW_DELETED_COUNT;
    *crossed = true;
  }
  return napi_ok;
}

static bool make_room(gw_runtime *runtime) {
  if (runtime->changed_count < runtime->changed_capacity) return true;
  uint32_t capacity = 2 * runtime->changed_capacity + 16;
  napi_ref *grown = realloc(runtime->changed, capacity * sizeof *grown);
  if (grown == NULL) return false;
  runtime->changed = grown;
  runtime->changed_capacity = capacity;
  return true;
}

static GW_COLD napi_status change_from_elsewhere(napi_env env, napi_ref ref, change what, uint32_t *result) {
  napi_status status = napi_ok;
  uint32_t count = 0;
  pthread_mutex_lock(&gw_foreign_lock);
  /* The references of a closed env are gone already. */
  if (!(env->watched & GW_CLOSED)) {
    gw_runtime *runtime = env->runtime;
    gw_reference *record = record_of(runtime, ref);
    bool crossed = false;
    status = make_room(runtime) ? apply(record, what, &crossed) : napi_generic_failure;
    if (crossed) runtime->changed[runtime->changed_count++] = ref;
    if (status == napi_ok) count = record->count;
  }
  pthread_mutex_unlock(&gw_foreign_lock);
  if (status == napi_ok && result != NULL) *result = count;
  return status;
}

/* Returns a reference that another thread changed, or NULL. */
GW_EXPORT napi_ref gw_take_changed_reference(gw_runtime *runtime) {
  pthread_mutex_lock(&gw_foreign_lock);
  napi_ref ref = runtime->changed_count == 0 ? NULL : runtime->changed[--runtime->changed_count];
  pthread_mutex_unlock(&gw_foreign_lock);
  return ref;
}

static napi_status change_count(napi_env env, napi_ref ref, change what, uint32_t *result) {
  if (GW_UNLIKELY(!gw_on_thread(env))) return change_from_elsewhere(env, ref, what, result);
  gw_reference *record = record_of(env->runtime, ref);
  bool crossed = false;
  napi_status status = apply(record, what, &crossed);
  if (crossed) status = java_sync_reference(env, ref);
  if (status == napi_ok && result != NULL) *result = record->count;
  return status;
}

napi_status gw_reference_ref(napi_env env, napi_ref ref, uint32_t *result) { return change_count(env, ref, INCREMENT, result); }
napi_status gw_reference_unref(napi_env env, napi_ref ref, uint32_t *result) { return change_count(env, ref, DECREMENT, result); }

napi_status gw_delete_reference(napi_env env, napi_ref ref) {
  return gw_on_thread(env) ? java_delete_reference(env, ref) : change_from_elsewhere(env, ref, DELETE, NULL);
}

/* A string's bytes may have taken the slot's place, so `offset` repeats its first eight. */
static bool is_lent(const gw_runtime *runtime, napi_value slot, napi_ref ref) {
  return slot < runtime->top && slot->pointer == ref && memcmp(slot, &slot->offset, sizeof slot->offset) == 0;
}

/*
 * A reference lends only while Java holds its value strongly, which `lendable` says. It lends to one live slot at a
 * time, the one at `lent`, so that Java knows where to leave the value when it lets go.
 */
napi_status gw_get_reference_value(napi_env env, napi_ref ref, napi_value *result) {
  gw_runtime *runtime = env->runtime;
  gw_reference *record = gw_on_thread(env) ? record_of(runtime, ref) : NULL;
  if (record == NULL || record->lendable == 0) return java_get_reference_value(env, ref, result);
  napi_value slot = &runtime->slots[record->lent];
  bool lent = is_lent(runtime, slot, ref);
  if (lent && GW_UNLIKELY(env->watched & GW_CHECK)) {
    /* A handle that shared an outer scope's slot would not be seen to go stale. */
    if (gw_is_live(runtime, slot)) return java_get_reference_value(env, ref, result);
    lent = false;
  }
  if (!lent) {
    slot = gw_push_indirect(env, napi_undefined, GW_PLAIN, GW_LENT, ref);
    if (GW_UNLIKELY(slot == NULL)) return napi_generic_failure;
    memcpy(slot, &record->lendable, sizeof record->lendable);
    memcpy(&slot->offset, slot, sizeof slot->offset);
    record->lent = (uint32_t)(slot - runtime->slots);
  }
  *result = slot;
  return napi_ok;
}
