/* The last words of a process that an addon brings down. */
#include <dlfcn.h>
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "gangway.h"
#include "process.h"

/* Printing the JavaScript stack runs Java in a damaged process, so it gets a deadline. */
enum { REPORT_SECONDS = 10 };

/* Writes the symbol at `address`, or else its offset in its file, for addr2line. */
void gw_name_code(void *address, char *name, size_t size) {
  Dl_info info;
  if (!dladdr(address, &info)) {
    snprintf(name, size, "%p", address);
  } else if (info.dli_sname != NULL) {
    snprintf(name, size, "%s", info.dli_sname);
  } else {
    snprintf(name, size, "%s+%#zx", basename(info.dli_fname), (size_t)((char *)address - (char *)info.dli_fbase));
  }
}

/* Prints the innermost native frame that belongs to an addon, if there is one. */
static bool report_addon(void) {
  void *frames[64];
  int count = backtrace(frames, sizeof frames / sizeof *frames);
  for (int i = 0; i < count; i++) {
    Dl_info info;
    if (dladdr(frames[i], &info) && gw_is_addon(info.dli_fname)) {
      char name[256];
      gw_name_code(frames[i], name, sizeof name);
      dprintf(STDERR_FILENO, "Addon: %s (in %s)\n", info.dli_fname, name);
      return true;
    }
  }
  return false;
}

_Noreturn void gw_die_by(int signal_number) {
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal_number);
  signal(signal_number, SIG_DFL);
  pthread_sigmask(SIG_UNBLOCK, &only, NULL);
  raise(signal_number);
  _exit(128 + signal_number);
}

static void report_script(void) {
  if (gw_current == NULL || gw_current->envs == NULL) return;
  signal(SIGALRM, SIG_DFL);
  alarm(REPORT_SECONDS);
  java_print_stack(gw_current->envs);
}

static int printed_length(const char *text, size_t length) {
  return text == NULL ? 0 : (int)(length == NAPI_AUTO_LENGTH ? strlen(text) : length);
}

void napi_fatal_error(const char *location, size_t location_len, const char *message, size_t message_len) {
  uint64_t start;
  gw_watch_enter(NULL, GW_napi_fatal_error, NULL, 0, &start);
  dprintf(STDERR_FILENO, "FATAL ERROR: %.*s %.*s\n", printed_length(location, location_len), location ? location : "",
          printed_length(message, message_len), message ? message : "");
  fflush(NULL);
  report_addon();
  report_script();
  gw_die_by(SIGABRT);
}

static void on_fault(int signal_number, siginfo_t *info, void *context);

static void install_reporter(int signal_number) {
  sigaction(signal_number, &(struct sigaction){.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER}, NULL);
}

/*
 * An addon's handler may pass a signal on from its own small stack, on which Java cannot run. This has the signal come
 * again on the thread's stack once the handlers return: a fault repeats by itself.
 */
static bool leave_signal_stack(int signal_number, bool is_fault) {
  stack_t stack;
  if (sigaltstack(NULL, &stack) != 0 || !(stack.ss_flags & SS_ONSTACK)) return false;
  install_reporter(signal_number);
  if (!is_fault) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    raise(signal_number);
  }
  return true;
}

static void on_fault(int signal_number, siginfo_t *info, void *context) {
  static _Thread_local __attribute__((tls_model("initial-exec"))) int first_signal;
  if (signal_number != SIGABRT && gw_jvm_handles(signal_number, info, context, false)) return;
  if (first_signal != 0) gw_die_by(first_signal);
  bool is_fault = signal_number != SIGABRT && info->si_code > 0;
  if (leave_signal_stack(signal_number, is_fault)) return;
  first_signal = signal_number;
  if (report_addon()) {
    dprintf(STDERR_FILENO, "The addon crashed with SIG%s (%s).\n", sigabbrev_np(signal_number), sigdescr_np(signal_number));
    report_script();
  } else if (is_fault) {
    /* Not an addon's doing, as far as can be told: the JVM's own report says more. */
    gw_jvm_handles(signal_number, info, context, true);
  }
  gw_die_by(signal_number);
}

/* For the command, before any addon loads, so that an addon's handler finds the reporter as the previous one. */
void gw_report_crashes(void) {
  /* The reporter needs the JVM's handler from its first moment, and then takes its place as the base. */
  gw_note_base_fault_handlers();
  for (int i = 0; i < GW_FAULT_COUNT; i++) install_reporter(gw_faults[i]);
  install_reporter(SIGABRT);
  gw_note_base_fault_handlers();
}
