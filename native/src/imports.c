/* Edits the tables that the dynamic linker filled in for a loaded library. No file and no code changes. */
#include <dlfcn.h>
#include <link.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "process.h"

/* The relocations that give a library the address of an imported function. */
#if defined(__x86_64__)
enum { CALL_RELOCATION = R_X86_64_JUMP_SLOT, ADDRESS_RELOCATION = R_X86_64_GLOB_DAT };
#elif defined(__aarch64__)
enum { CALL_RELOCATION = R_AARCH64_JUMP_SLOT, ADDRESS_RELOCATION = R_AARCH64_GLOB_DAT };
#else
#error "Name this processor's relocations"
#endif

typedef struct {
  const struct link_map *map;
  /* The pages that the linker made read-only once it had relocated them. */
  uintptr_t sealed_start, sealed_end;
} image;

/* Guards the list below, and keeps one thread from sealing pages that another is writing. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static struct visit {
  void *library;
  struct visit *next;
} *visited;

static int find_sealed_pages(struct dl_phdr_info *candidate, size_t size, void *data) {
  (void)size;
  image *wanted = data;
  if (candidate->dlpi_name != wanted->map->l_name) return 0;
  uintptr_t page_mask = -(uintptr_t)getpagesize();
  for (const ElfW(Phdr) *segment = candidate->dlpi_phdr; segment < candidate->dlpi_phdr + candidate->dlpi_phnum; segment++) {
    if (segment->p_type != PT_GNU_RELRO) continue;
    wanted->sealed_start = (candidate->dlpi_addr + segment->p_vaddr) & page_mask;
    wanted->sealed_end = (candidate->dlpi_addr + segment->p_vaddr + segment->p_memsz) & page_mask;
  }
  return 1;
}

static bool find_image(void *library, image *found) {
  *found = (image){0};
  return dlinfo(library, RTLD_DI_LINKMAP, &found->map) == 0 && dl_iterate_phdr(find_sealed_pages, found);
}

static uintptr_t dynamic_value(const image *in, ElfW(Sxword) tag) {
  for (const ElfW(Dyn) *entry = in->map->l_ld; entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == tag) return entry->d_un.d_val;
  }
  return 0;
}

/* The linker turns some entries into addresses, and leaves others as offsets. */
static void *dynamic_table(const image *in, ElfW(Sxword) tag) {
  uintptr_t value = dynamic_value(in, tag);
  return (void *)(value < in->map->l_addr ? in->map->l_addr + value : value);
}

static void store(const image *in, void **slot, void *function) {
  uintptr_t address = (uintptr_t)slot;
  void *page = (void *)(address & -(uintptr_t)getpagesize());
  bool sealed = address >= in->sealed_start && address < in->sealed_end;
  if (sealed && mprotect(page, 1, PROT_READ | PROT_WRITE) != 0) return;
  __atomic_store_n(slot, function, __ATOMIC_RELEASE);
  if (sealed) mprotect(page, 1, PROT_READ);
}

static void *replacement_for(const char *name, const gw_replacement *const *tables) {
  for (; *tables != NULL; tables++) {
    for (const gw_replacement *entry = *tables; entry->name != NULL; entry++) {
      if (entry->name[0] == name[0] && strcmp(entry->name, name) == 0) return entry->function;
    }
  }
  return NULL;
}

static void replace_in(const image *in, ElfW(Sxword) table_tag, ElfW(Sxword) size_tag, const gw_replacement *const *tables) {
  const ElfW(Sym) *symbols = dynamic_table(in, DT_SYMTAB);
  const char *names = dynamic_table(in, DT_STRTAB);
  const ElfW(Rela) *relocations = dynamic_table(in, table_tag);
  size_t count = dynamic_value(in, size_tag) / sizeof *relocations;
  /* Relative relocations come first and name no symbol. A large library has hundreds of thousands. */
  for (size_t i = table_tag == DT_RELA ? dynamic_value(in, DT_RELACOUNT) : 0; i < count; i++) {
    ElfW(Xword) type = ELF64_R_TYPE(relocations[i].r_info);
    if (type != CALL_RELOCATION && type != ADDRESS_RELOCATION) continue;
    const ElfW(Sym) *symbol = &symbols[ELF64_R_SYM(relocations[i].r_info)];
    void *function = symbol->st_shndx == SHN_UNDEF ? replacement_for(names + symbol->st_name, tables) : NULL;
    if (function != NULL) store(in, (void **)(in->map->l_addr + relocations[i].r_offset), function);
  }
}

static bool is_first_visit(void *library) {
  for (struct visit *visit = visited; visit != NULL; visit = visit->next) {
    if (visit->library == library) return false;
  }
  struct visit *added = malloc(sizeof *added);
  if (added == NULL) return false;
  *added = (struct visit){library, visited};
  visited = added;
  return true;
}

static void replace_with_dependencies(void *library, const gw_replacement *const *tables) {
  image in;
  /* The replacements reach the real functions through this library's own imports. */
  if (!is_first_visit(library) || !find_image(library, &in) || in.map->l_ld == _DYNAMIC) return;
  replace_in(&in, DT_RELA, DT_RELASZ, tables);
  replace_in(&in, DT_JMPREL, DT_PLTRELSZ, tables);
  const char *names = dynamic_table(&in, DT_STRTAB);
  for (const ElfW(Dyn) *entry = in.map->l_ld; entry->d_tag != DT_NULL; entry++) {
    /* Never closed, so that no other library can come to have a visited one's handle. */
    void *needed = entry->d_tag == DT_NEEDED ? dlopen(names + entry->d_un.d_val, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    if (needed != NULL) replace_with_dependencies(needed, tables);
  }
}

/* Points the named imports of a library, and of all that it needs, at other functions. Each is edited once. */
void gw_replace_imports(void *library, const gw_replacement *const *tables) {
  pthread_mutex_lock(&lock);
  replace_with_dependencies(library, tables);
  pthread_mutex_unlock(&lock);
}

static void do_nothing(void) {}

/* Keeps exit() from running the library's destructor functions. */
void gw_disable_destructors(void *library) {
  image in;
  if (!find_image(library, &in)) return;
  void **destructors = dynamic_table(&in, DT_FINI_ARRAY);
  size_t count = dynamic_value(&in, DT_FINI_ARRAYSZ) / sizeof *destructors;
  pthread_mutex_lock(&lock);
  for (size_t i = 0; i < count; i++) store(&in, &destructors[i], do_nothing);
  pthread_mutex_unlock(&lock);
}
