/*
 * Keeps the JVM ahead of the fault handlers that addons install. HotSpot faults on purpose, for null checks, safepoints
 * and stack overflows, and a handler that is written for Node would take those for crashes.
 */
#include <dlfcn.h>
#include <pthread.h>
#include <stddef.h>

#include "process.h"

typedef void fault_handler(int signal_number, siginfo_t *info, void *context);

const int gw_faults[GW_FAULT_COUNT] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE};

/* HotSpot exports this for programs that put their own handler in front of its one. */
static int (*jvm_handler)(int signal_number, siginfo_t *info, void *context, int abort_if_unrecognized);

/* What was there before any addon: the JVM's handlers, or the command's crash reporter. */
static gw_fault_handlers base;

/*
 * Returns true for a fault of the JVM's own. With `must`, any other ends the process with the JVM's report.
 * A signal that was sent is no fault. With libjsig the JVM has seen the fault already, and would only call back.
 */
bool gw_jvm_handles(int signal_number, siginfo_t *info, void *context, bool must) {
  bool was_sent = info->si_code <= 0;
  return jvm_handler != NULL && !was_sent && jvm_handler(signal_number, info, context, must);
}

gw_fault_handlers gw_current_fault_handlers(void) {
  gw_fault_handlers handlers;
  for (int i = 0; i < GW_FAULT_COUNT; i++) sigaction(gw_faults[i], NULL, &handlers.actions[i]);
  return handlers;
}

void gw_note_base_fault_handlers(void) {
  bool has_libjsig = dlsym(RTLD_DEFAULT, "JVM_begin_signal_setting") != NULL;
  jvm_handler = has_libjsig ? NULL : dlsym(RTLD_DEFAULT, "JVM_handle_linux_signal");
  base = gw_current_fault_handlers();
}

/*
 * Each handler gets a guard with an address of its own. The next addon saves that address as the previous handler, so
 * its chain leads to the one before it and never back to itself.
 */
#define EACH_GUARD(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13) X(14) X(15)
#define DECLARE_GUARD(index) static fault_handler guard_##index;
#define NAME_GUARD(index) guard_##index,
EACH_GUARD(DECLARE_GUARD)
static fault_handler *const guards[] = {EACH_GUARD(NAME_GUARD)};

/* Filled from the start and never changed, without a lock, because handlers call sigaction too. */
static fault_handler *guarded[GW_COUNT(guards)];
static _Atomic bool runs_once[GW_COUNT(guards)][GW_FAULT_COUNT];

static int fault_index(int signal_number) {
  int index = GW_FAULT_COUNT - 1;
  while (index >= 0 && gw_faults[index] != signal_number) index--;
  return index;
}

/* A handler that takes only the number ignores the other two arguments. */
static void run_guard(size_t index, int signal_number, siginfo_t *info, void *context) {
  if (gw_jvm_handles(signal_number, info, context, false)) return;
  int fault = fault_index(signal_number);
  if (fault >= 0 && runs_once[index][fault]) sigaction(signal_number, &base.actions[fault], NULL);
  guarded[index](signal_number, info, context);
}

#define DEFINE_GUARD(index) \
  static void guard_##index(int number, siginfo_t *info, void *context) { run_guard(index, number, info, context); }
EACH_GUARD(DEFINE_GUARD)

/* Returns what to install for `wanted`. Its other flags stay: Go, for one, needs SA_ONSTACK. */
static struct sigaction behind_jvm(int fault, struct sigaction wanted) {
  fault_handler *handler = wanted.sa_sigaction;
  if (wanted.sa_handler == SIG_DFL || wanted.sa_handler == SIG_IGN || handler == base.actions[fault].sa_sigaction) {
    return base.actions[fault];
  }
  for (size_t i = 0; i < GW_COUNT(guards); i++) {
    if (handler != guards[i]) {
      fault_handler *present = NULL;
      if (!__atomic_compare_exchange_n(&guarded[i], &present, handler, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST) &&
          present != handler) {
        continue;
      }
      runs_once[i][fault] = (wanted.sa_flags & SA_RESETHAND) != 0;
    }
    wanted.sa_sigaction = guards[i];
    wanted.sa_flags = (wanted.sa_flags & ~SA_RESETHAND) | SA_SIGINFO | SA_RESTART;
    break;
  }
  return wanted;
}

static bool needs_guard(int signal_number) { return jvm_handler != NULL && fault_index(signal_number) >= 0; }

static int set_action(int signal_number, const struct sigaction *wanted, struct sigaction *previous) {
  if (wanted == NULL || !needs_guard(signal_number)) return sigaction(signal_number, wanted, previous);
  struct sigaction action = behind_jvm(fault_index(signal_number), *wanted);
  return sigaction(signal_number, &action, previous);
}

static sighandler_t set_handler(int signal_number, sighandler_t handler) {
  if (!needs_guard(signal_number)) return signal(signal_number, handler);
  struct sigaction previous;
  return set_action(signal_number, &(struct sigaction){.sa_handler = handler}, &previous) == 0 ? previous.sa_handler : SIG_ERR;
}

/* For those that a library's constructors have installed. */
void gw_guard_new_fault_handlers(const gw_fault_handlers *before) {
  gw_fault_handlers now = gw_current_fault_handlers();
  for (int i = 0; i < GW_FAULT_COUNT; i++) {
    if (now.actions[i].sa_handler != before->actions[i].sa_handler) set_action(gw_faults[i], &now.actions[i], NULL);
  }
}

const gw_replacement gw_fault_replacements[] = {{"sigaction", set_action}, {"signal", set_handler}, {0}};
