/* Reports the locale that addon code sees, and starts children in each way that the C library offers. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <spawn.h>
#include <sys/wait.h>
#include <uv.h>

#include "support.h"

static char in_constructor[TEXT_MAX];

static void *describe_locale(void *out) {
  append(out, "%.2f %s %zu", strtod("1.5", NULL), nl_langinfo(CODESET), MB_CUR_MAX);
  return NULL;
}

__attribute__((constructor)) static void construct(void) { describe_locale(in_constructor); }

static void *from_another_thread(void *out) {
  pthread_t thread;
  pthread_create(&thread, NULL, describe_locale, out);
  pthread_join(thread, NULL);
  return NULL;
}

static void on_pool(uv_work_t *request) { describe_locale(request->data); }

FN(locales) {
  char here[TEXT_MAX] = "", nested[TEXT_MAX] = "", pooled[TEXT_MAX] = "";
  uv_loop_t loop;
  uv_work_t request = {.data = pooled};
  pthread_t thread;
  describe_locale(here);
  pthread_create(&thread, NULL, from_another_thread, nested);
  pthread_join(thread, NULL);
  uv_loop_init(&loop);
  uv_queue_work(&loop, &request, on_pool, NULL);
  uv_run(&loop, UV_RUN_DEFAULT);
  uv_loop_close(&loop);
  return text(env, "name %s; constructor %s; call %s; thread %s; pool %s", setlocale(LC_ALL, NULL), in_constructor, here, nested, pooled);
}

FN(changeLocale) {
  char here[TEXT_MAX] = "", thread[TEXT_MAX] = "";
  note("unknown: %s", setlocale(LC_ALL, "no_SUCH.locale") ? "accepted" : "refused");
  note("set: %s", setlocale(LC_CTYPE, "C.UTF-8"));
  describe_locale(here);
  from_another_thread(thread);
  note("call %s; thread %s", here, thread);
  char *saved = strdup(setlocale(LC_ALL, NULL));
  note("saved: %s", saved);
  note("reset: %s", setlocale(LC_ALL, "C"));
  setlocale(LC_ALL, saved);
  free(saved);
  note("restored: %s", nl_langinfo(CODESET));
  setlocale(LC_ALL, "C");
  locale_t own = newlocale(LC_ALL_MASK, "C.UTF-8", NULL);
  note("was global: %s", YES(uselocale(own) == LC_GLOBAL_LOCALE));
  uselocale(LC_GLOBAL_LOCALE);
  freelocale(own);
  note("global again: %s", nl_langinfo(CODESET));
  return notes(env);
}

typedef struct {
  char way[32], command[TEXT_MAX];
  int status;
} launch;

static void *start_child(void *data) {
  launch *child = data;
  char *arguments[] = {"sh", "-c", child->command, NULL};
  pid_t pid = 0;
  if (strcmp(child->way, "system") == 0) {
    child->status = system(child->command);
  } else if (strcmp(child->way, "popen") == 0) {
    child->status = pclose(popen(child->command, "w"));
  } else if (strcmp(child->way, "posix_spawn") == 0) {
    posix_spawn(&pid, "/bin/sh", NULL, NULL, arguments, environ);
  } else if (strcmp(child->way, "posix_spawnp") == 0) {
    posix_spawnp(&pid, "sh", NULL, NULL, arguments, environ);
  } else if ((pid = fork()) == 0) {
    execv("/bin/sh", arguments);
    _exit(127);
  }
  if (pid > 0) waitpid(pid, &child->status, 0);
  return NULL;
}

/* run(way, command, onThread): the command finds the number of an inheritable pipe in $pipe. Gives what it wrote there. */
FN(run) {
  launch child = {.status = -1};
  char command[1024], output[TEXT_MAX] = "";
  int ends[2];
  bool on_thread;
  pthread_t thread;
  napi_get_value_string_utf8(env, a[0], child.way, sizeof child.way, NULL);
  napi_get_value_string_utf8(env, a[1], command, sizeof command, NULL);
  napi_get_value_bool(env, a[2], &on_thread);
  if (pipe(ends) != 0) return NULL;
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  append(child.command, "pipe=%d; %s", ends[1], command);
  if (on_thread) {
    pthread_create(&thread, NULL, start_child, &child);
    pthread_join(thread, NULL);
  } else {
    start_child(&child);
  }
  close(ends[1]);
  ssize_t length = read(ends[0], output, sizeof output - 1);
  close(ends[0]);
  return text(env, "%.*sstatus %d", (int)length, output, WEXITSTATUS(child.status));
}

FN(pipeCommands) {
  char line[64] = "";
  FILE *reader = popen("echo read; exit 5", "re");
  note("line: %s", fgets(line, sizeof line, reader) ? strtok(line, "\n") : "none");
  note("status: %d", WEXITSTATUS(pclose(reader)));
  /* The second child must not hold the first one's pipe open. */
  FILE *first = popen("exit $(cat)", "w"), *second = popen("exit $(cat)", "w");
  fputs("6", first);
  fputs("7", second);
  note("first: %d", WEXITSTATUS(pclose(first)));
  note("second: %d", WEXITSTATUS(pclose(second)));
  note("bad mode: %s", popen("true", "rw") ? "accepted" : "refused");
  pid_t pid;
  note("absent program: %s", strerror(posix_spawn(&pid, "/no/such/program", NULL, NULL, (char *[]){"x", NULL}, environ)));
  return notes(env);
}

/* operator new and operator delete, from a library that this addon does not name. */
void *_Znwm(size_t size);
void _ZdlPv(void *memory);

FN(usesUnnamedLibrary) {
  void *memory = _Znwm(16);
  _ZdlPv(memory);
  return boolean(env, memory != NULL);
}

NAPI_MODULE_INIT() {
  EXPORT(locales);
  EXPORT(changeLocale);
  EXPORT(run);
  EXPORT(pipeCommands);
  EXPORT(usesUnnamedLibrary);
  return exports;
}
