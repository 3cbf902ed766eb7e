/*
 * Node never calls setlocale, so addons expect the C locale. The JVM does call it, and the result is the application's.
 * In an embedded runtime, each guest thread therefore has a locale that stands in for the process's.
 */
#include <langinfo.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "process.h"

struct gw_locale {
  locale_t object;
  char *name;
  gw_locale *next;
};

#define CATEGORY(name) {name, #name}
static const struct {
  int number;
  const char *name;
} categories[] = {CATEGORY(LC_CTYPE),    CATEGORY(LC_NUMERIC),   CATEGORY(LC_TIME),        CATEGORY(LC_COLLATE),
                  CATEGORY(LC_MONETARY), CATEGORY(LC_MESSAGES),  CATEGORY(LC_PAPER),       CATEGORY(LC_NAME),
                  CATEGORY(LC_ADDRESS),  CATEGORY(LC_TELEPHONE), CATEGORY(LC_MEASUREMENT), CATEGORY(LC_IDENTIFICATION)};

/* One for each name, never freed, so that threads can share them and names stay valid. */
static gw_locale *known;
static pthread_mutex_t known_lock = PTHREAD_MUTEX_INITIALIZER;

static _Thread_local const gw_locale *current;

static char *category_name(locale_t object, int category) { return nl_langinfo_l(_NL_LOCALE_NAME(category), object); }

/* Returns a new string in the form that setlocale gives and takes for LC_ALL, or NULL. */
static char *full_name(locale_t object) {
  const char *first = category_name(object, LC_CTYPE);
  size_t same = 0;
  while (same < GW_COUNT(categories) && strcmp(category_name(object, categories[same].number), first) == 0) same++;
  if (same == GW_COUNT(categories)) return strdup(first);
  char *name;
  size_t length;
  FILE *text = open_memstream(&name, &length);
  if (text == NULL) return NULL;
  for (size_t i = 0; i < GW_COUNT(categories); i++) {
    fprintf(text, "%s%s=%s", i == 0 ? "" : ";", categories[i].name, category_name(object, categories[i].number));
  }
  fclose(text);
  return name;
}

/* Takes over `object`. Returns NULL if memory is short. */
static const gw_locale *intern(locale_t object) {
  char *name = full_name(object);
  pthread_mutex_lock(&known_lock);
  gw_locale *found = name == NULL ? NULL : known;
  while (found != NULL && strcmp(found->name, name) != 0) found = found->next;
  if (found == NULL && name != NULL && (found = malloc(sizeof *found)) != NULL) {
    *found = (gw_locale){object, name, known};
    known = found;
  } else {
    free(name);
    freelocale(object);
  }
  pthread_mutex_unlock(&known_lock);
  return found;
}

const gw_locale *gw_initial_locale(void) { return intern(newlocale(LC_ALL_MASK, "C", NULL)); }

const gw_locale *gw_thread_locale(void) { return current; }

void gw_set_thread_locale(const gw_locale *locale) {
  current = locale;
  if (locale != NULL) uselocale(locale->object);
}

static bool change_locale(int category, const char *name) {
  locale_t base = duplocale(current->object);
  if (base == NULL) return false;
  locale_t object = newlocale(category == LC_ALL ? LC_ALL_MASK : 1 << category, name, base);
  if (object == NULL) freelocale(base);
  const gw_locale *changed = object == NULL ? NULL : intern(object);
  if (changed == NULL) return false;
  /* A locale that the addon chose with uselocale stays in force. */
  if (uselocale(NULL) == current->object) uselocale(changed->object);
  current = changed;
  return true;
}

static char *set_locale(int category, const char *name) {
  if (current == NULL) return setlocale(category, name);
  if (category < LC_CTYPE || category > LC_IDENTIFICATION || (name != NULL && !change_locale(category, name))) return NULL;
  return category == LC_ALL ? current->name : category_name(current->object, category);
}

static locale_t use_locale(locale_t object) {
  if (current == NULL) return uselocale(object);
  locale_t previous = uselocale(object == LC_GLOBAL_LOCALE ? current->object : object);
  return previous == current->object ? LC_GLOBAL_LOCALE : previous;
}

static locale_t duplicate_locale(locale_t object) {
  return duplocale(current != NULL && object == LC_GLOBAL_LOCALE ? current->object : object);
}

const gw_replacement gw_locale_replacements[] = {
    {"setlocale", set_locale}, {"uselocale", use_locale}, {"duplocale", duplicate_locale}, {0}};
