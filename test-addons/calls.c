/* Lets a script call the functions of calls_table.h with any arguments. fixtures/calls.cjs is its other half. */
#define NAPI_VERSION 10
#include "support.h"
#include "experimental.h"

#define MAX_ARGUMENTS 24
enum { MODE_PLAIN, MODE_NULL_ENV, MODE_PENDING };
typedef enum { AS_none, AS_value, AS_flag, AS_int32, AS_uint32, AS_int64, AS_uint64, AS_pointer, AS_size, AS_real, AS_text } Output;

typedef struct {
  napi_value values[MAX_ARGUMENTS]; /* NULL where the script passed the NULL symbol */
  int64_t integers[MAX_ARGUMENTS];  /* also addresses: of a typed array's data, or given as a BigInt */
  double reals[MAX_ARGUMENTS];
  Output outputs[MAX_ARGUMENTS];
  union {
    napi_value value;
    bool flag;
    int32_t int32;
    uint32_t uint32;
    int64_t int64;
    uint64_t uint64;
    double real;
    const char *text;
  } cells[MAX_ARGUMENTS];
} Call;

static void *output(Call *c, int i, Output kind) {
  if (!c->values[i]) return NULL;
  c->outputs[i] = kind;
  c->cells[i].int64 = c->integers[i];
  return &c->cells[i];
}

#define V(i) c->values[i]
#define N(i) c->integers[i]
#define D(i) c->reals[i]
#define P(i) PTR(c->integers[i])
#define LIST(i) (c->values[i] ? c->values + c->integers[i] : NULL)
#define OUT(i, kind) output(c, i, AS_##kind)

#define CALL(name, ...) \
  static napi_status call_##name(napi_env env, Call *c) { return name(env, __VA_ARGS__); }
#include "calls_table.h"
#undef CALL

typedef struct {
  const char *name, *signature;
  napi_status (*run)(napi_env, Call *);
} Entry;

static const Entry entries[] = {
#define CALL(name, ...) {#name, #__VA_ARGS__, call_##name},
#include "calls_table.h"
};

static napi_value null_symbol(napi_env env) {
  napi_value symbol = NULL;
  node_api_symbol_for(env, "NULL", NAPI_AUTO_LENGTH, &symbol);
  return symbol;
}

static napi_value address(napi_env env, const void *pointer) {
  napi_value v = NULL;
  napi_create_bigint_uint64(env, (uintptr_t)pointer, &v);
  return v;
}

static void read_argument(napi_env env, Call *c, int i, napi_value v) {
  napi_valuetype type = napi_undefined;
  bool flag = false;
  void *data = NULL;
  napi_typeof(env, v, &type);
  if (type == napi_symbol) napi_strict_equals(env, v, null_symbol(env), &flag);
  c->values[i] = flag ? NULL : v;
  if (type == napi_number) {
    napi_get_value_double(env, v, &c->reals[i]);
    c->integers[i] = to_int(env, v);
  } else if (type == napi_bigint) {
    napi_get_value_bigint_int64(env, v, &c->integers[i], &flag);
  } else if (type == napi_object && napi_is_typedarray(env, v, &flag) == napi_ok && flag) {
    napi_get_typedarray_info(env, v, NULL, NULL, &data, NULL, NULL);
    c->integers[i] = (intptr_t)data;
  }
}

static napi_value read_output(napi_env env, Call *c, int i) {
  napi_value v = NULL;
  switch (c->outputs[i]) {
    case AS_value: return c->cells[i].value ? c->cells[i].value : null_symbol(env);
    case AS_flag: return boolean(env, c->cells[i].flag);
    case AS_int32: return number(env, c->cells[i].int32);
    case AS_uint32: return number(env, c->cells[i].uint32);
    case AS_size: return number(env, (double)c->cells[i].uint64);
    case AS_real: return number(env, c->cells[i].real);
    case AS_text: return text(env, "%s", c->cells[i].text);
    case AS_int64: napi_create_bigint_int64(env, c->cells[i].int64, &v); return v;
    case AS_pointer:
    case AS_uint64: napi_create_bigint_uint64(env, c->cells[i].uint64, &v); return v;
    case AS_none: break;
  }
  return null_symbol(env);
}

/* (mode, ...arguments) => [status, last error's status, its message, has thrown, exception, ...outputs] */
static napi_value invoke(napi_env env, napi_callback_info info) {
  napi_value given[MAX_ARGUMENTS + 1], report, exception = undefined(env);
  size_t count = MAX_ARGUMENTS + 1;
  void *entry;
  Call c = {0};
  napi_get_cb_info(env, info, &count, given, NULL, &entry);
  int mode = (int)to_int(env, given[0]);
  for (size_t i = 1; i < count && i <= MAX_ARGUMENTS; i++) read_argument(env, &c, (int)i - 1, given[i]);

  /* A stale failure shows whether the call sets or clears the last error. */
  double ignored;
  napi_get_date_value(env, exception, &ignored);
  if (mode == MODE_PENDING) napi_throw(env, text(env, "earlier"));
  napi_status status = ((Entry *)entry)->run(mode == MODE_NULL_ENV ? NULL : env, &c);

  const napi_extended_error_info *last;
  bool thrown = false;
  napi_get_last_error_info(env, &last);
  napi_extended_error_info error = *last;
  napi_is_exception_pending(env, &thrown);
  if (thrown) napi_get_and_clear_last_exception(env, &exception);

  napi_value head[] = {text(env, "%s", status_name(status)), text(env, "%s", status_name(error.error_code)),
                       error.error_message ? text(env, "%s", error.error_message) : null_symbol(env),
                       boolean(env, thrown), exception};
  uint32_t length = 0;
  napi_create_array(env, &report);
  for (; length < sizeof head / sizeof *head; length++) napi_set_element(env, report, length, head[length]);
  for (int i = 0; i < MAX_ARGUMENTS && status == napi_ok; i++) {
    if (c.outputs[i] != AS_none) napi_set_element(env, report, length++, read_output(env, &c, i));
  }
  return report;
}

/* A native function that returns [this, new.target, data, argc, first argument, second argument]. */
static napi_value echo(napi_env env, napi_callback_info info) {
  napi_value parts[6], target = NULL, list;
  size_t count = 2;
  void *data;
  napi_get_cb_info(env, info, &count, parts + 4, parts, &data);
  napi_get_new_target(env, info, &target);
  parts[1] = target ? target : null_symbol(env);
  parts[2] = number(env, INT(data));
  parts[3] = number(env, (double)count);
  napi_create_array(env, &list);
  for (uint32_t i = 0; i < 6; i++) napi_set_element(env, list, i, parts[i]);
  return list;
}

/* A finalizer's hint picks the counter that it raises. */
static int finalized[64];
static void finalize(napi_env env, void *data, void *hint) { bump(&finalized[INT(hint)]); }
static void finalize_without_env(void *data, void *hint) { bump(&finalized[INT(hint)]); }
FN(timesFinalized) { return number(env, peek(&finalized[to_int(env, a[0])])); }

static void *to_pointer(napi_env env, napi_value v) {
  uint64_t n = 0;
  bool lossless;
  napi_get_value_bigint_uint64(env, v, &n, &lossless);
  return PTR(n);
}

/* Memory that is never freed, since external values may outlive the script. */
FN(allocate) { return address(env, calloc(1, (size_t)to_int(env, a[0]))); }
FN(readByte) { return number(env, ((uint8_t *)to_pointer(env, a[0]))[to_int(env, a[1])]); }
FN(writeByte) {
  ((uint8_t *)to_pointer(env, a[0]))[to_int(env, a[1])] = (uint8_t)to_int(env, a[2]);
  return NULL;
}

NAPI_MODULE_INIT() {
  static const napi_property_descriptor descriptor = {.utf8name = "echo", .method = echo};
  napi_value functions = object(env), fn;
  for (size_t i = 0; i < sizeof entries / sizeof *entries; i++) {
    napi_create_function(env, entries[i].name, NAPI_AUTO_LENGTH, invoke, (void *)&entries[i], &fn);
    napi_set_named_property(env, fn, "signature", text(env, "%s", entries[i].signature));
    napi_set_named_property(env, functions, entries[i].name, fn);
  }
  napi_set_named_property(env, exports, "functions", functions);
  napi_set_named_property(env, exports, "echo", address(env, echo));
  napi_set_named_property(env, exports, "descriptor", address(env, &descriptor));
  napi_set_named_property(env, exports, "finalize", address(env, finalize));
  napi_set_named_property(env, exports, "finalizeWithoutEnv", address(env, finalize_without_env));
  EXPORT(timesFinalized);
  EXPORT(allocate);
  EXPORT(readByte);
  EXPORT(writeByte);
  return exports;
}
