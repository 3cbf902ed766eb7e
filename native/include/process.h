/* What stands between addons and the JVM's process. docs/process.md has the rules. */
#ifndef GANGWAY_PROCESS_H
#define GANGWAY_PROCESS_H

#include <locale.h>
#include <signal.h>
#include <stdbool.h>

#include "export.h"

#define GW_COUNT(array) (sizeof(array) / sizeof *(array))

/* imports.c. A table of replacements ends with an empty entry, and a list of tables with NULL. */
typedef struct {
  const char *name;
  void *function;
} gw_replacement;

void gw_replace_imports(void *library, const gw_replacement *const *tables);
void gw_disable_destructors(void *library);

/*
 * guest.c. A guest thread is a runtime's, or descends from one through an addon or libuv. Replacements also reach
 * libraries that the application uses, so on any other thread they must act as the C library's functions do.
 */
extern _Thread_local __attribute__((tls_model("initial-exec"))) bool gw_on_guest_thread;

/* owned_process.c. True in the command, from before its first runtime starts. */
extern bool gw_owns_process;

/* guest_locale.c. NULL stands for the process's locale. */
typedef struct gw_locale gw_locale;
extern const gw_replacement gw_locale_replacements[];
const gw_locale *gw_initial_locale(void);
const gw_locale *gw_thread_locale(void);
void gw_set_thread_locale(const gw_locale *locale);

/* inheritance.c */
extern const gw_replacement gw_descriptor_replacements[];
void gw_withhold_descriptors(void);

/* children.c */
extern const gw_replacement gw_child_replacements[];
void gw_watch_forks(void);

/* pool_size.c, for libuv alone */
extern const gw_replacement gw_pool_size_replacements[];

/* faults.c */
enum { GW_FAULT_COUNT = 4 };
typedef struct {
  struct sigaction actions[GW_FAULT_COUNT];
} gw_fault_handlers;

extern const int gw_faults[GW_FAULT_COUNT];
extern const gw_replacement gw_fault_replacements[];
void gw_note_base_fault_handlers(void);
gw_fault_handlers gw_current_fault_handlers(void);
void gw_guard_new_fault_handlers(const gw_fault_handlers *before);
bool gw_jvm_handles(int signal_number, siginfo_t *info, void *context, bool must);

/* crash.c */
void gw_report_crashes(void);
_Noreturn void gw_die_by(int signal_number);

#endif
