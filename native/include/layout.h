/* The memory that C and Java both read. platform/declarations/Napi.def lists what Java sees. */
#ifndef GANGWAY_LAYOUT_H
#define GANGWAY_LAYOUT_H

#define NAPI_VERSION 10
#include <node_api.h>

/* What a slot's value is, in more detail than its napi_valuetype. */
typedef enum {
  GW_PLAIN,
  GW_ASCII,        /* a string whose bytes are at pointer, `length` of them */
  GW_LATIN1,       /* likewise, made by the addon and not yet decoded */
  GW_UTF8,         /* likewise */
  GW_ARRAY,        /* mirrors length */
  GW_ERROR,
  GW_DATE,
  GW_PROMISE,
  GW_ARRAY_BUFFER, /* mirrors pointer and length in bytes, as do the three below */
  GW_SHARED_BUFFER,
  GW_DATA_VIEW,
  GW_TYPED_ARRAY,  /* also mirrors offset; detail is its napi_typedarray_type */
  GW_UNESCAPED     /* reserved by an escapable scope */
} gw_form;

typedef enum {
  GW_IN_JAVA = 1,      /* the value is in the Java array, at this slot's index */
  GW_WRAP_KNOWN = 2,   /* the next two flags are mirrored */
  GW_WRAPPED = 4,      /* pointer is the wrapped pointer */
  GW_TAGGED = 8,       /* length and offset are the type tag */
  GW_LENT = 16,        /* the value is that of the napi_ref at pointer */
  GW_BUFFER_OF = 32,   /* the value is the buffer behind the view whose slot is at pointer */
  GW_VIEWS_SHARED = 64 /* a typed array's buffer is a SharedArrayBuffer */
} gw_flag;

/*
 * What a napi_value points to. A slot is live from its push until its scope closes or its callback
 * returns. C answers from slots without asking Java, which rests on these invariants. invariants.c
 * verifies them under --check-napi.
 *
 * Heights  The top lies between the constants and the end. Addon code pushes, and closes its own
 *          scopes, so a slot that was live when it was entered is live when it returns.
 * Values   A live slot without flags holds its whole value: a primitive, or a string whose bytes
 *          follow it. For any other, Java can find the value. Type, form, detail, a string's bytes
 *          and an external's pointer are true of the value for as long as the slot lives.
 * Epochs   What a slot mirrors of a mutable object (length, memory, wrap, tag) is true while the
 *          slot is fresh, that is, while its epoch is the runtime's. The runtime's moves on before
 *          anything that could change such an object, and no slot's is ahead of it.
 * Loans    A live GW_LENT slot is never fresh. Either its reference is strong, has a current serial
 *          and records this slot, or Java has kept the value for the slot on letting go.
 */
struct napi_value__ {
  uint8_t type;
  uint8_t form;
  uint8_t flags;
  uint8_t detail;
  uint32_t epoch;
  union {
    double number;
    uint64_t truth;
    void *pointer;
  };
  uint64_t length;
  uint64_t offset;
};

/* The slots that are never released, at the bottom of the stack. */
typedef enum { GW_UNDEFINED, GW_NULL, GW_FALSE, GW_TRUE, GW_GLOBAL, GW_CONSTANT_COUNT } gw_constant;

/* Takes the place of one slot. The receiver and the arguments follow it. */
struct napi_callback_info__ {
  size_t argc;
  void *data;
  napi_value new_target;
  uint64_t padding;
};

/* A napi_ref is its record's serial number in the upper half and its index in the lower. */
typedef struct gw_reference {
  uint32_t count;
  uint32_t serial;
  uint32_t lendable; /* while Java holds the value strongly: the first four bytes of a GW_LENT slot for it */
  uint32_t lent;     /* the index of the last such slot */
} gw_reference;

typedef enum {
  GW_SLOT_LIMIT = 1 << 25,
  GW_REFERENCE_LIMIT = 1 << 26,
  GW_TEXT_LIMIT = 512,  /* longer strings are not kept among the slots */
  GW_DELETED_COUNT = -1 /* the count of a reference that another thread deleted */
} gw_limit;

/* The ways in which the invariants of slots can fail. */
typedef enum {
  GW_SOUND,
  GW_TOP_OUTSIDE,
  GW_CALLER_RELEASED,
  GW_VALUE_INCOMPLETE,
  GW_VALUE_LOST,
  GW_WRONG_KIND,
  GW_WRONG_TEXT,
  GW_WRONG_EXTERNAL,
  GW_EPOCH_AHEAD,
  GW_WRONG_LENGTH,
  GW_WRONG_MEMORY,
  GW_WRONG_WRAP,
  GW_LOAN_FRESH,
  GW_LOAN_OUTLIVED,
  GW_LOAN_UNRECORDED
} gw_breach;

/* What gw_call returns in place of a value. */
typedef enum { GW_CALL_FAILED = 1, GW_STACK_EXHAUSTED = 2 } gw_call_failure;

/* Reasons for calls to take the slow path through watch.c. */
typedef enum { GW_TRACE = 1, GW_CHECK = 2, GW_COVER = 4, GW_COLLECTING = 8, GW_CLOSED = 16 } gw_watch;

/* One JavaScript runtime. Only its thread uses these fields, unless they say otherwise. */
typedef struct gw_runtime {
  napi_value top; /* the next free slot */
  napi_value slots;
  napi_value end;
  uint32_t epoch;
  uint32_t open_scopes;
  uint32_t queued_work;
  uint32_t watched;
  bool tracks_resources; /* whether async_hooks wants to hear of async work */
  uintptr_t call_floor;   /* the lowest stack address from which to enter an addon */
  uintptr_t upcall_floor; /* the same for entering Java */
  uintptr_t stack_bottom;
  uint64_t (*upcall)(uint64_t function, uint64_t env_id, const uint64_t *arguments);
  struct uv_loop_s *loop;
  gw_reference *references;
  napi_env envs;
  uint8_t *released; /* with GW_CHECK: for each slot, whether its scope has closed */
  uint64_t item;     /* what gw_threadsafe_next took */
  uint32_t breaches; /* with GW_CHECK: a bit for each gw_breach that has been reported */
  bool misused;      /* with GW_CHECK: whether an addon has been reported. Set on any thread. */

  /* References that other threads changed. Guarded by gw_foreign_lock. */
  napi_ref *changed;
  uint32_t changed_count;
  uint32_t changed_capacity;
} gw_runtime;

/* One load of one addon. It outlives its runtime, because static destructors still pass it in. */
struct napi_env__ {
  gw_runtime *runtime;
  uint32_t watched;
  napi_status refusal; /* what calls that could run JavaScript return now */
  bool exception_pending;
  int32_t version;
  uint64_t id;
  uintptr_t thread; /* 0 once closed */
  napi_extended_error_info last_error;
  void *instance_data;
  char *path;
  char *url;
  uint8_t *seen; /* when watched: for each function, what has been reported already */
  napi_env next;
};

#endif
