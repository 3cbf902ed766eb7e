/* Gives the threads and libraries that run addon code the surroundings that they have on Node. */
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <uv.h>

#include "process.h"

_Thread_local bool gw_on_guest_thread;

typedef struct {
  void *(*run)(void *);
  void *argument;
  const gw_locale *locale;
} thread_start;

static void *run_as_guest(void *data) {
  thread_start start = *(thread_start *)data;
  free(data);
  gw_on_guest_thread = true;
  gw_set_thread_locale(start.locale);
  return start.run(start.argument);
}

/* A new thread inherits its maker's signal mask, but not its locale. */
static int create_thread(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  if (!gw_on_guest_thread) return pthread_create(thread, attributes, run, argument);
  thread_start *start = malloc(sizeof *start);
  if (start == NULL) return EAGAIN;
  *start = (thread_start){run, argument, gw_thread_locale()};
  int error = pthread_create(thread, attributes, run_as_guest, start);
  if (error != 0) free(start);
  return error;
}

static const gw_replacement thread_replacements[] = {{"pthread_create", create_thread}, {0}};

#define FOR_ALL_LIBRARIES \
  thread_replacements, gw_locale_replacements, gw_descriptor_replacements, gw_child_replacements, gw_fault_replacements

static const gw_replacement *const replacements[] = {FOR_ALL_LIBRARIES, NULL};
static const gw_replacement *const libuv_replacements[] = {FOR_ALL_LIBRARIES, gw_pool_size_replacements, NULL};

static void prepare_libuv(void) {
  Dl_info info;
  void *libuv = dladdr((void *)uv_run, &info) ? dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD) : NULL;
  if (libuv == NULL) return;
  gw_replace_imports(libuv, libuv_replacements);
  /* Its destructor joins the thread pool, so a job that never returns would keep the application from exiting. */
  if (!gw_owns_process) gw_disable_destructors(libuv);
}

static void prepare_process(void) {
  gw_note_base_fault_handlers();
  gw_watch_forks();
  prepare_libuv();
}

static pthread_once_t prepared = PTHREAD_ONCE_INIT;

/*
 * A child inherits the mask of the thread that starts it. HotSpot blocks SIGQUIT on Java threads, though its handler
 * works on any. What else an application blocks, it may be waiting for with sigwait, so that stays blocked.
 */
static void unblock_signals(void) {
  sigset_t signals;
  struct sigaction on_quit;
  sigemptyset(&signals);
  if (gw_owns_process) {
    sigfillset(&signals);
  } else if (sigaction(SIGQUIT, NULL, &on_quit) == 0 && on_quit.sa_handler != SIG_DFL) {
    sigaddset(&signals, SIGQUIT);
  }
  pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
}

/* For a thread of Gangway's own, for the rest of its life. */
GW_EXPORT void gw_enter_guest_thread(void) {
  pthread_once(&prepared, prepare_process);
  gw_on_guest_thread = true;
  gw_set_thread_locale(gw_owns_process ? NULL : gw_initial_locale());
  unblock_signals();
}

/* dlopen for code that is written for Node. Its constructors run before its imports can be replaced. */
GW_EXPORT void *gw_open_guest_library(const char *path, int flags) {
  pthread_once(&prepared, prepare_process);
  gw_fault_handlers before = gw_current_fault_handlers();
  void *library = dlopen(path, flags);
  if (library == NULL) return NULL;
  gw_guard_new_fault_handlers(&before);
  gw_replace_imports(library, replacements);
  return library;
}
