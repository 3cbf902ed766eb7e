/*
 * Decides which descriptors a child inherits. The JDK opens files and sockets without close-on-exec and keeps no list
 * of them, so this file lists those that addons open without it, and withholds all others.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "process.h"

enum { FIRST = STDERR_FILENO + 1, LIMIT = 1 << 16, MARK_CLOSE_ON_EXEC = 4 };

/* The file that each number stood for when an addon opened it. Nothing here sees it closed, so the file is compared. */
static _Atomic uint64_t claims[LIMIT];
static int highest_claim;

static uint64_t identity(int fd) {
  struct stat file;
  return fstat(fd, &file) == 0 ? ((uint64_t)file.st_dev << 40) ^ file.st_ino : 0;
}

static int claim_unless(bool closes_on_exec, int fd) {
  if (closes_on_exec || fd < FIRST || fd >= LIMIT || !gw_on_guest_thread) return fd;
  claims[fd] = identity(fd);
  int highest = __atomic_load_n(&highest_claim, __ATOMIC_RELAXED);
  while (highest < fd && !__atomic_compare_exchange_n(&highest_claim, &highest, fd, true, __ATOMIC_RELAXED, __ATOMIC_RELAXED)) {}
  return fd;
}

static int claim_pair_unless(bool closes_on_exec, int status, const int *pair) {
  for (int i = 0; status == 0 && i < 2; i++) claim_unless(closes_on_exec, pair[i]);
  return status;
}

static void close_on_exec(unsigned first, unsigned last) {
  if (first > last || syscall(SYS_close_range, first, last, MARK_CLOSE_ON_EXEC) == 0) return;
  /* Linux before 5.11. */
  struct rlimit open_files;
  rlim_t end = getrlimit(RLIMIT_NOFILE, &open_files) == 0 && open_files.rlim_cur < LIMIT ? open_files.rlim_cur : LIMIT;
  for (unsigned fd = first; fd <= last && fd < end; fd++) fcntl((int)fd, F_SETFD, FD_CLOEXEC);
}

/* Call it only on a table of descriptors that is not the application's. Safe between fork and exec. */
void gw_withhold_descriptors(void) {
  int saved_errno = errno;
  int first = FIRST;
  for (int fd = FIRST, highest = __atomic_load_n(&highest_claim, __ATOMIC_RELAXED); fd <= highest; fd++) {
    if (claims[fd] == 0 || claims[fd] != identity(fd)) continue;
    close_on_exec(first, fd - 1);
    first = fd + 1;
  }
  close_on_exec(first, ~0U);
  errno = saved_errno;
}

static mode_t mode_argument(int flags, va_list rest) {
  return (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;
}

static int open_file(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  mode_t mode = mode_argument(flags, rest);
  va_end(rest);
  return claim_unless(flags & O_CLOEXEC, open(path, flags, mode));
}

static int open_file_at(int folder, const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  mode_t mode = mode_argument(flags, rest);
  va_end(rest);
  return claim_unless(flags & O_CLOEXEC, openat(folder, path, flags, mode));
}

/* As the C library does, this passes on one word whether or not the command takes it. */
static int control(int fd, int command, ...) {
  va_list rest;
  va_start(rest, command);
  intptr_t argument = va_arg(rest, intptr_t);
  va_end(rest);
  int result = fcntl(fd, command, argument);
  if (command == F_DUPFD) claim_unless(false, result);
  if (command == F_SETFD && result == 0) claim_unless(argument & FD_CLOEXEC, fd);
  return result;
}

static int open_pipe(int *ends) { return claim_pair_unless(false, pipe(ends), ends); }
static int open_pipe_with(int *ends, int flags) { return claim_pair_unless(flags & O_CLOEXEC, pipe2(ends, flags), ends); }
static int open_socket(int domain, int type, int protocol) { return claim_unless(type & SOCK_CLOEXEC, socket(domain, type, protocol)); }
static int open_socket_pair(int domain, int type, int protocol, int *ends) {
  return claim_pair_unless(type & SOCK_CLOEXEC, socketpair(domain, type, protocol, ends), ends);
}
static int open_memory_file(const char *name, unsigned flags) { return claim_unless(flags & MFD_CLOEXEC, memfd_create(name, flags)); }
static int open_temporary(char *pattern) { return claim_unless(false, mkstemp(pattern)); }
static int duplicate(int fd) { return claim_unless(false, dup(fd)); }
static int duplicate_to(int fd, int target) { return claim_unless(false, dup2(fd, target)); }

const gw_replacement gw_descriptor_replacements[] = {
    {"open", open_file},         {"open64", open_file},         {"__open_2", open_file},            {"__open64_2", open_file},
    {"openat", open_file_at},    {"openat64", open_file_at},    {"fcntl", control},                 {"fcntl64", control},
    {"pipe", open_pipe},         {"pipe2", open_pipe_with},     {"socket", open_socket},            {"socketpair", open_socket_pair},
    {"mkstemp", open_temporary}, {"mkstemp64", open_temporary}, {"memfd_create", open_memory_file}, {"dup", duplicate},
    {"dup2", duplicate_to},      {0}};
