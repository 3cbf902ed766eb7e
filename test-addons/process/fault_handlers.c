/* Fault handlers in the manner of Go, of WebAssembly engines and of crash reporters. */
#define _GNU_SOURCE
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

#include "support.h"

typedef struct {
  char *page;
  struct sigaction previous;
} trap;

static trap early, late;
static int foreign_faults;

static void handle(trap *own, int number, siginfo_t *info, void *context) {
  if (info->si_addr == own->page) {
    mprotect(own->page, 1, PROT_READ | PROT_WRITE);
    return;
  }
  if (info->si_addr != early.page) bump(&foreign_faults);
  if (own->previous.sa_flags & SA_SIGINFO) {
    own->previous.sa_sigaction(number, info, context);
  } else {
    sigaction(number, &own->previous, NULL);
  }
}

static void on_early(int number, siginfo_t *info, void *context) { handle(&early, number, info, context); }
static void on_late(int number, siginfo_t *info, void *context) { handle(&late, number, info, context); }

static void install(trap *own, void (*handler)(int, siginfo_t *, void *)) {
  own->page = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_ONSTACK}, &own->previous);
}

__attribute__((constructor)) static void construct(void) { install(&early, on_early); }

FN(installAnother) {
  static char stack[64 << 10];
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  install(&late, on_late);
  foreign_faults = 0;
  return NULL;
}

static int touch_page(trap *own) {
  mprotect(own->page, 1, PROT_NONE);
  return ++*(volatile char *)own->page;
}

FN(touch) { return number(env, touch_page(to_int(env, a[0]) ? &late : &early)); }

FN(foreignFaults) { return number(env, peek(&foreign_faults)); }

static sigjmp_buf probing;
static void on_probe(int number) { siglongjmp(probing, 1); }

/* Tries an instruction, as libraries do to learn what the processor has. */
FN(probe) {
  void (*previous)(int) = signal(SIGILL, on_probe);
  if (sigsetjmp(probing, 1) == 0) __builtin_trap();
  signal(SIGILL, previous);
  return boolean(env, true);
}

static void on_crash(int number) {
  say("the addon's reporter ran");
  raise(number);
}

FN(installReporter) {
  sigaction(SIGSEGV, &(struct sigaction){.sa_handler = on_crash, .sa_flags = SA_RESETHAND | SA_NODEFER}, NULL);
  return NULL;
}

FN(uninstall) {
  signal(SIGSEGV, SIG_DFL);
  return NULL;
}

FN(crash) {
  *(volatile int *)PTR(to_int(env, a[0])) = 1;
  return NULL;
}

NAPI_MODULE_INIT() {
  EXPORT(installAnother);
  EXPORT(touch);
  EXPORT(foreignFaults);
  EXPORT(probe);
  EXPORT(installReporter);
  EXPORT(uninstall);
  EXPORT(crash);
  return exports;
}
