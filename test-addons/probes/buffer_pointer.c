#include "support.h"

static unsigned char *saved[32];
static int used;
#define SAVED saved[to_int(env, a[0])]

static unsigned char *address(napi_env env, napi_value view) {
  void *p = NULL;
  napi_get_typedarray_info(env, view, NULL, NULL, &p, NULL, NULL);
  return p;
}
FN(remember) { saved[used] = address(env, a[0]); return number(env, used++); }
FN(poke) { SAVED[0] = to_int(env, a[1]); return NULL; }
FN(look) { return number(env, SAVED[1]); }

/* a: slot, view. Every route to the bytes must end at the remembered address. */
FN(agrees) {
  void *base = NULL, *as_buffer = NULL;
  napi_value store;
  size_t offset = 0;
  napi_get_typedarray_info(env, a[1], NULL, NULL, NULL, &store, &offset);
  napi_get_arraybuffer_info(env, store, &base, NULL);
  napi_get_buffer_info(env, a[1], &as_buffer, NULL);
  return boolean(env, address(env, a[1]) == SAVED && as_buffer == SAVED && (unsigned char *)base + offset == SAVED);
}

/* a: 0 Buffer, 1 copied Buffer, 2 ArrayBuffer. The address takes the next slot. */
FN(allocate) {
  static const char source[4] = {9, 9, 9, 9};
  napi_value v = NULL;
  void **p = (void **)&saved[used++];
  switch (to_int(env, a[0])) {
    case 0: napi_create_buffer(env, 4, p, &v); break;
    case 1: napi_create_buffer_copy(env, 4, source, p, &v); break;
    case 2: napi_create_arraybuffer(env, 4, p, &v); break;
  }
  return v;
}

/* a: view, function. Both sides write and read within one native call. */
FN(interleave) {
  unsigned char *p = address(env, a[0]);
  p[0] = 10;
  call(env, a[1], NULL);
  return number(env, p[1]);
}

static void *write_first(void *p) { *(unsigned char *)p = 77; return NULL; }
FN(pokeFromThread) { pthread_t t; pthread_create(&t, NULL, write_first, SAVED); pthread_join(t, NULL); return NULL; }
FN(aligned) { return boolean(env, (uintptr_t)address(env, a[0]) % 8 == 0); }

NAPI_MODULE_INIT() {
  EXPORT(remember); EXPORT(poke); EXPORT(look); EXPORT(agrees); EXPORT(allocate);
  EXPORT(interleave); EXPORT(pokeFromThread); EXPORT(aligned);
  return exports;
}
