/* Creates and closes runtimes and their envs. */
#include <stdlib.h>
#include <sys/mman.h>

#include "gangway.h"

/* What is left on the stack for an addon's own frames, and for Java to handle an overflow. */
enum { ADDON_STACK = 2560 << 10, JAVA_STACK = 384 << 10 };

static const size_t SLOT_BYTES = (size_t)GW_SLOT_LIMIT * sizeof(struct napi_value__);
static const size_t REFERENCE_BYTES = (size_t)GW_REFERENCE_LIMIT * sizeof(gw_reference);
static const size_t TABLE_BYTES = SLOT_BYTES + REFERENCE_BYTES + GW_SLOT_LIMIT;

pthread_mutex_t gw_foreign_lock = PTHREAD_MUTEX_INITIALIZER;
_Thread_local gw_runtime *gw_current;

/* What closed envs point to, so that the calls allowed on them need no check of their own. */
static gw_runtime closed_runtime;

GW_EXPORT int gw_abi(void) { return GW_ABI; }

static uintptr_t stack_bottom(void) {
  pthread_attr_t attributes;
  void *bottom = NULL;
  size_t size;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &bottom, &size);
    pthread_attr_destroy(&attributes);
  }
  return (uintptr_t)bottom;
}

/* Returns NULL if memory is short. Call it on the runtime's thread. */
GW_EXPORT gw_runtime *gw_runtime_open(struct uv_loop_s *loop, void *upcall, bool check) {
  gw_runtime *runtime = calloc(1, sizeof *runtime);
  /* Address space only: pages count once they are touched, and nothing ever moves. */
  char *tables = mmap(NULL, TABLE_BYTES, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (runtime == NULL || tables == MAP_FAILED) {
    if (tables != MAP_FAILED) munmap(tables, TABLE_BYTES);
    free(runtime);
    return NULL;
  }
  madvise(tables, TABLE_BYTES, MADV_NOHUGEPAGE);
  runtime->slots = (napi_value)tables;
  runtime->references = (gw_reference *)(tables + SLOT_BYTES);
  runtime->released = (uint8_t *)tables + SLOT_BYTES + REFERENCE_BYTES;
  runtime->top = runtime->slots + GW_CONSTANT_COUNT;
  runtime->end = runtime->slots + GW_SLOT_LIMIT;
  runtime->slots[GW_NULL].type = napi_null;
  runtime->slots[GW_FALSE].type = napi_boolean;
  runtime->slots[GW_TRUE].type = napi_boolean;
  runtime->slots[GW_TRUE].truth = true;

  runtime->stack_bottom = stack_bottom();
  runtime->call_floor = runtime->stack_bottom + ADDON_STACK;
  runtime->upcall_floor = runtime->stack_bottom + JAVA_STACK;
  runtime->upcall = upcall;
  runtime->loop = loop;
  runtime->watched = gw_watched_globally | (check ? GW_CHECK : 0);
  gw_current = runtime;
  return runtime;
}

/* Refuses new thread-safe functions, which nothing would close once the cleanup hooks have run. */
GW_EXPORT void gw_runtime_seal(gw_runtime *runtime) { runtime->watched |= GW_CLOSED; }

GW_EXPORT void gw_runtime_close(gw_runtime *runtime) {
  pthread_mutex_lock(&gw_foreign_lock);
  for (napi_env env = runtime->envs; env != NULL; env = env->next) {
    __atomic_store_n(&env->thread, 0, __ATOMIC_RELAXED);
    env->watched = GW_CLOSED;
    env->runtime = &closed_runtime;
    env->instance_data = NULL;
    env->exception_pending = false;
  }
  pthread_mutex_unlock(&gw_foreign_lock);
  gw_current = NULL;
  munmap(runtime->slots, TABLE_BYTES);
  free(runtime->changed);
  free(runtime);
}

/* The paths and URLs of addons, each kept once since envs are never freed. The list only grows. */
static struct name {
  struct name *next;
  char text[];
} *_Atomic names;

static struct name *find_name(const char *text) {
  struct name *found = names;
  while (found != NULL && strcmp(found->text, text) != 0) found = found->next;
  return found;
}

bool gw_is_addon(const char *path) { return find_name(path) != NULL; }

static char *intern(const char *text) {
  pthread_mutex_lock(&gw_foreign_lock);
  struct name *found = find_name(text);
  if (found == NULL && (found = malloc(sizeof *found + strlen(text) + 1)) != NULL) {
    strcpy(found->text, text);
    found->next = names;
    names = found;
  }
  pthread_mutex_unlock(&gw_foreign_lock);
  return found == NULL ? NULL : found->text;
}

/* Returns NULL if memory is short. */
GW_EXPORT napi_env gw_env_open(gw_runtime *runtime, uint64_t id, int32_t version, const char *path, const char *url) {
  napi_env env = calloc(1, sizeof *env);
  if (env == NULL || (env->path = intern(path)) == NULL || (env->url = intern(url)) == NULL ||
      (runtime->watched && (env->seen = calloc(GW_FUNCTION_COUNT, 1)) == NULL)) {
    free(env);
    return NULL;
  }
  env->runtime = runtime;
  env->watched = runtime->watched;
  env->version = version;
  env->id = id;
  env->thread = gw_this_thread();
  env->next = runtime->envs;
  runtime->envs = env;
  gw_watch_env(env);
  return env;
}
