/* Keeps the JVM's descriptors and ignored signals from the programs that guest threads start. */
#include <errno.h>
#include <fcntl.h>
#include <paths.h>
#include <pthread.h>
#include <sched.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "process.h"

enum { CLOSE_RANGE_UNSHARING = 2, SHELL_NOT_RUN = 127 << 8 };

/* What was ignored before any addon ran, as under nohup. What an addon ignores later, it means its children to. */
static sigset_t ignored_by_host;

static void clean_forked_child(void) {
  if (!gw_on_guest_thread) return;
  gw_withhold_descriptors();
  for (int number = 1; number < NSIG; number++) {
    if (sigismember(&ignored_by_host, number) == 1) signal(number, SIG_DFL);
  }
}

void gw_watch_forks(void) {
  for (int number = 1; number < NSIG; number++) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) sigaddset(&ignored_by_host, number);
  }
  pthread_atfork(NULL, NULL, clean_forked_child);
}

typedef struct {
  __typeof__(posix_spawn) *function;
  pid_t *pid;
  const char *file;
  const posix_spawn_file_actions_t *actions;
  const posix_spawnattr_t *attributes;
  char *const *arguments;
  char *const *environment;
  int error;
} spawn_call;

static int make_call(const spawn_call *call) {
  return call->function(call->pid, call->file, call->actions, call->attributes, call->arguments, call->environment);
}

/* Container profiles often refuse unshare, and old kernels lack close_range. */
static void *spawn_from_own_table(void *data) {
  spawn_call *call = data;
  if (syscall(SYS_close_range, ~0U, ~0U, CLOSE_RANGE_UNSHARING) == 0 || unshare(CLONE_FILES) == 0) gw_withhold_descriptors();
  call->error = make_call(call);
  return NULL;
}

/* glibc's attributes are plain data, so a copy can change without the caller's doing so. */
static posix_spawnattr_t with_default_signals(const posix_spawnattr_t *given) {
  posix_spawnattr_t attributes;
  short flags;
  sigset_t defaults;
  posix_spawnattr_init(&attributes);
  if (given != NULL) attributes = *given;
  posix_spawnattr_getflags(&attributes, &flags);
  sigemptyset(&defaults);
  if (flags & POSIX_SPAWN_SETSIGDEF) posix_spawnattr_getsigdefault(&attributes, &defaults);
  sigorset(&defaults, &defaults, &ignored_by_host);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, flags | POSIX_SPAWN_SETSIGDEF);
  return attributes;
}

/* Tells whether the C library's own function will do. In the command it does, since the flags are Gangway's to change. */
static bool prepare_direct_call(void) {
  if (gw_on_guest_thread && gw_owns_process) gw_withhold_descriptors();
  return !gw_on_guest_thread || gw_owns_process;
}

/* posix_spawn runs no fork handler, so a short-lived thread calls it, with a private copy of the descriptor table. */
static int spawn(spawn_call call) {
  if (prepare_direct_call()) return make_call(&call);
  posix_spawnattr_t attributes = with_default_signals(call.attributes);
  call.attributes = &attributes;
  pthread_t thread;
  int error = pthread_create(&thread, NULL, spawn_from_own_table, &call);
  if (error != 0) return error;
  int cancel_state;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  pthread_join(thread, NULL);
  pthread_setcancelstate(cancel_state, NULL);
  return call.error;
}

static int spawn_file(pid_t *pid, const char *file, const posix_spawn_file_actions_t *actions,
                      const posix_spawnattr_t *attributes, char *const *arguments, char *const *environment) {
  return spawn((spawn_call){posix_spawn, pid, file, actions, attributes, arguments, environment, 0});
}

static int spawn_from_path(pid_t *pid, const char *file, const posix_spawn_file_actions_t *actions,
                           const posix_spawnattr_t *attributes, char *const *arguments, char *const *environment) {
  return spawn((spawn_call){posix_spawnp, pid, file, actions, attributes, arguments, environment, 0});
}

/* system and popen call posix_spawn inside the C library, where no import can be replaced, so they are rebuilt here. */
static int spawn_shell(pid_t *pid, const char *command, const posix_spawn_file_actions_t *actions) {
  char *arguments[] = {"sh", "-c", (char *)command, NULL};
  return spawn_file(pid, _PATH_BSHELL, actions, NULL, arguments, environ);
}

static int wait_for(pid_t pid) {
  int status;
  return TEMP_FAILURE_RETRY(waitpid(pid, &status, 0)) == pid ? status : -1;
}

/* Unlike the original, it does not ignore SIGINT and SIGQUIT meanwhile: those are the application's. */
static int run_command(const char *command) {
  if (command == NULL || prepare_direct_call()) return system(command);
  pid_t pid;
  int error = spawn_shell(&pid, command, NULL);
  if (error == 0) return wait_for(pid);
  errno = error;
  return SHELL_NOT_RUN;
}

static struct piped_command {
  FILE *stream;
  pid_t pid;
  struct piped_command *next;
} *piped_commands;
static pthread_mutex_t piped_lock = PTHREAD_MUTEX_INITIALIZER;

static int spawn_piped(pid_t *pid, const char *command, int end, int target) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = posix_spawn_file_actions_adddup2(&actions, end, target);
  if (error == 0) error = spawn_shell(pid, command, &actions);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

static FILE *open_command(const char *command, const char *mode) {
  bool reads = strchr(mode, 'r') != NULL;
  bool valid = reads != (strchr(mode, 'w') != NULL) && mode[strspn(mode, "rwe")] == '\0';
  if (!valid || prepare_direct_call()) return popen(command, mode);
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) return NULL;
  int ours = ends[reads ? 0 : 1], theirs = ends[reads ? 1 : 0];
  struct piped_command *piped = malloc(sizeof *piped);
  FILE *stream = piped == NULL ? NULL : fdopen(ours, reads ? "r" : "w");
  int error = stream == NULL ? ENOMEM : spawn_piped(&piped->pid, command, theirs, reads ? STDOUT_FILENO : STDIN_FILENO);
  close(theirs);
  if (error != 0) {
    (void)(stream == NULL ? close(ours) : fclose(stream));
    free(piped);
    errno = error;
    return NULL;
  }
  piped->stream = stream;
  pthread_mutex_lock(&piped_lock);
  piped->next = piped_commands;
  piped_commands = piped;
  pthread_mutex_unlock(&piped_lock);
  return stream;
}

static int close_command(FILE *stream) {
  pthread_mutex_lock(&piped_lock);
  struct piped_command **link = &piped_commands;
  while (*link != NULL && (*link)->stream != stream) link = &(*link)->next;
  struct piped_command *piped = *link;
  if (piped != NULL) *link = piped->next;
  pthread_mutex_unlock(&piped_lock);
  if (piped == NULL) return pclose(stream);
  pid_t pid = piped->pid;
  free(piped);
  fclose(stream);
  return wait_for(pid);
}

const gw_replacement gw_child_replacements[] = {{"posix_spawn", spawn_file}, {"posix_spawnp", spawn_from_path},
                                                {"system", run_command},     {"popen", open_command},
                                                {"pclose", close_command},   {0}};
