/* Sets up the command's process as Node sets up its own. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
#include <uv.h>

#include "process.h"

bool gw_owns_process;

static struct {
  int flags;
  struct stat file;
} standard[STDERR_FILENO + 1];

/* The terminal's mode and O_NONBLOCK are shared with the parent, which must get them back. Safe in a signal handler. */
GW_EXPORT void gw_restore_standard_streams(void) {
  uv_tty_reset_mode();
  for (int fd = 0; fd <= STDERR_FILENO; fd++) {
    struct stat file;
    if (standard[fd].flags < 0 || fstat(fd, &file) != 0) continue;
    if (file.st_dev != standard[fd].file.st_dev || file.st_ino != standard[fd].file.st_ino) continue;
    int flags = fcntl(fd, F_GETFL);
    if ((flags ^ standard[fd].flags) & O_NONBLOCK) fcntl(fd, F_SETFL, flags ^ O_NONBLOCK);
  }
}

static void restore_and_die(int signal_number) {
  gw_restore_standard_streams();
  gw_die_by(signal_number);
}

/* Unlike SIG_IGN, a handler does not pass to children. */
static void overlook(int signal_number) { (void)signal_number; }

static void reset_signals(void) {
  for (int number = 1; number <= SIGSYS; number++) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) signal(number, SIG_DFL);
  }
  /* The JVM would turn three of these into an exit code, and SIGQUIT into a thread dump. */
  signal(SIGHUP, SIG_DFL);
  signal(SIGQUIT, SIG_DFL);
  signal(SIGINT, restore_and_die);
  signal(SIGTERM, restore_and_die);
  /* Node starts its inspector, and lives on. */
  signal(SIGUSR1, overlook);
}

GW_EXPORT void gw_own_process(void) {
  gw_owns_process = true;
  for (int fd = 0; fd <= STDERR_FILENO; fd++) {
    standard[fd].flags = fstat(fd, &standard[fd].file) == 0 ? fcntl(fd, F_GETFL) : -1;
  }
  /* What an addon prints then keeps its place among what scripts print, and survives a signal. */
  setvbuf(stdout, NULL, _IONBF, 0);
  reset_signals();
  gw_report_crashes();
}
