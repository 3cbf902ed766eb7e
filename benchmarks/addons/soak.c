/* The soak's load, and a process-wide ledger of callbacks that must each run exactly once. */
#define NAPI_VERSION 9
#include <node_api.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <uv.h>

#define REQUIRE(condition) ((condition) ? (void)0 : napi_fatal_error(__func__, NAPI_AUTO_LENGTH, #condition, NAPI_AUTO_LENGTH))

enum { LEDGER_SIZE = 1 << 26, MAX_PRODUCERS = 8, MAX_ARGUMENTS = 5 };

static atomic_uchar runs[LEDGER_SIZE];
static atomic_size_t issued;
/* Thread-safe calls that a queue took, and those that it handed back, with or without an env. */
static atomic_size_t accepted, consumed;
static atomic_int running_producers;

static void *issue(void) {
  size_t ticket = issued++;
  REQUIRE(ticket < LEDGER_SIZE);
  return &runs[ticket];
}

static void settle(void *ticket) { ++*(atomic_uchar *)ticket; }

/* Every finalizer must find its env alive. */
static void finalize(napi_env env, void *data, void *ticket) {
  napi_value object;
  REQUIRE(napi_create_object(env, &object) == napi_ok);
  free(data);
  settle(ticket);
}

typedef struct {
  napi_value values[MAX_ARGUMENTS];
  uint32_t numbers[MAX_ARGUMENTS];
} arguments;

static arguments read_arguments(napi_env env, napi_callback_info info) {
  arguments given = {0};
  size_t count = MAX_ARGUMENTS;
  napi_get_cb_info(env, info, &count, given.values, NULL, NULL);
  for (size_t i = 0; i < MAX_ARGUMENTS; i++) napi_get_value_uint32(env, given.values[i], &given.numbers[i]);
  return given;
}

static napi_value number(napi_env env, double value) {
  napi_value result = NULL;
  napi_create_double(env, value, &result);
  return result;
}

static napi_value name(napi_env env) {
  napi_value result = NULL;
  napi_create_string_utf8(env, "soak", NAPI_AUTO_LENGTH, &result);
  return result;
}

/* A stopping runtime refuses calls, and then the addon has to clean up by itself. */
static void undo_unless_ok(napi_status status, void *data, void *ticket) {
  if (status == napi_ok) return;
  free(data);
  settle(ticket);
}

/* wrap(object) */
static napi_value wrap(napi_env env, napi_callback_info info) {
  void *data = calloc(1, 32), *ticket = issue();
  undo_unless_ok(napi_wrap(env, read_arguments(env, info).values[0], data, finalize, ticket, NULL), data, ticket);
  return NULL;
}

static napi_value watched(napi_env env, napi_value object) {
  void *ticket = issue();
  undo_unless_ok(napi_add_finalizer(env, object, NULL, finalize, ticket, NULL), NULL, ticket);
  return object;
}

/* watch(object) adds a finalizer. */
static napi_value watch(napi_env env, napi_callback_info info) { return watched(env, read_arguments(env, info).values[0]); }

/* buffer(size, fill) */
static napi_value buffer(napi_env env, napi_callback_info info) {
  arguments given = read_arguments(env, info);
  napi_value result;
  void *data;
  if (napi_create_buffer(env, given.numbers[0], &data, &result) != napi_ok) return NULL;
  memset(data, (int)given.numbers[1], given.numbers[0]);
  return watched(env, result);
}

/* externalBuffer(size, fill) */
static napi_value external_buffer(napi_env env, napi_callback_info info) {
  arguments given = read_arguments(env, info);
  napi_value result = NULL;
  void *data = malloc(given.numbers[0]), *ticket = issue();
  REQUIRE(data != NULL);
  memset(data, (int)given.numbers[1], given.numbers[0]);
  undo_unless_ok(napi_create_external_buffer(env, given.numbers[0], data, finalize, ticket, &result), data, ticket);
  return result;
}

/* discard(buffer) detaches it, which makes its finalizer due. */
static napi_value discard(napi_env env, napi_callback_info info) {
  napi_value memory;
  napi_get_typedarray_info(env, read_arguments(env, info).values[0], NULL, NULL, NULL, &memory, NULL);
  REQUIRE(napi_detach_arraybuffer(env, memory) == napi_ok);
  return NULL;
}

typedef struct {
  napi_async_work work;
  napi_ref buffer, callback;
  void *bytes, *ticket;
  size_t length;
  uint32_t microseconds;
} job;

static void execute_job(napi_env env, void *data) {
  job *self = data;
  usleep(self->microseconds);
  memset(self->bytes, 1, self->length);
}

static void complete_job(napi_env env, napi_status status, void *data) {
  job *self = data;
  napi_value callback;
  REQUIRE(napi_get_reference_value(env, self->callback, &callback) == napi_ok);
  napi_call_function(env, callback, callback, 0, NULL, NULL);
  REQUIRE(napi_delete_reference(env, self->callback) == napi_ok);
  REQUIRE(napi_delete_reference(env, self->buffer) == napi_ok);
  REQUIRE(napi_delete_async_work(env, self->work) == napi_ok);
  settle(self->ticket);
  free(self);
}

/* work(buffer, microseconds, callback) fills the buffer on the thread pool, after a pause. */
static napi_value work(napi_env env, napi_callback_info info) {
  arguments given = read_arguments(env, info);
  job *self = malloc(sizeof *self);
  *self = (job){.ticket = issue(), .microseconds = given.numbers[1]};
  REQUIRE(napi_get_buffer_info(env, given.values[0], &self->bytes, &self->length) == napi_ok);
  REQUIRE(napi_create_reference(env, given.values[0], 1, &self->buffer) == napi_ok);
  REQUIRE(napi_create_reference(env, given.values[2], 1, &self->callback) == napi_ok);
  REQUIRE(napi_create_async_work(env, NULL, name(env), execute_job, complete_job, self, &self->work) == napi_ok);
  REQUIRE(napi_queue_async_work(env, self->work) == napi_ok);
  return NULL;
}

typedef struct {
  napi_threadsafe_function function;
  uint64_t index;
  uint32_t calls;
} producer;

typedef struct {
  void *ticket;
  uint32_t joined_count;
  pthread_t joined[MAX_PRODUCERS];
} crew;

static void *run_producer(void *data) {
  producer self = *(producer *)data;
  free(data);
  napi_status status = napi_ok;
  size_t sent = 0;
  while (sent < self.calls && status == napi_ok) {
    status = napi_call_threadsafe_function(self.function, (void *)(self.index << 32 | sent), napi_tsfn_blocking);
    sent += status == napi_ok;
  }
  REQUIRE(status == napi_closing || napi_release_threadsafe_function(self.function, napi_tsfn_release) == napi_ok);
  accepted += sent;
  running_producers--;
  return NULL;
}

static void deliver(napi_env env, napi_value callback, void *context, void *data) {
  consumed++;
  if (env == NULL) return;
  napi_value pair[] = {number(env, (uintptr_t)data >> 32), number(env, (uint32_t)(uintptr_t)data)};
  napi_call_function(env, callback, callback, 2, pair, NULL);
}

static void dismiss_crew(napi_env env, void *data, void *context) {
  crew *self = data;
  for (uint32_t i = 0; i < self->joined_count; i++) pthread_join(self->joined[i], NULL);
  finalize(env, self, self->ticket);
}

/* produce(threads, callsEach, queueSize, joins, callback). Threads that are not joined may outlive the runtime. */
static napi_value produce(napi_env env, napi_callback_info info) {
  arguments given = read_arguments(env, info);
  uint32_t threads = given.numbers[0];
  REQUIRE(threads <= MAX_PRODUCERS);
  crew *self = malloc(sizeof *self);
  *self = (crew){.ticket = issue(), .joined_count = given.numbers[3] ? threads : 0};
  napi_threadsafe_function function;
  REQUIRE(napi_create_threadsafe_function(env, given.values[4], NULL, name(env), given.numbers[2], threads, self,
                                          dismiss_crew, NULL, deliver, &function) == napi_ok);
  for (uint32_t i = 0; i < threads; i++) {
    producer *start = malloc(sizeof *start);
    *start = (producer){function, i, given.numbers[1]};
    running_producers++;
    REQUIRE(pthread_create(&self->joined[i], NULL, run_producer, start) == 0);
    if (self->joined_count == 0) pthread_detach(self->joined[i]);
  }
  return NULL;
}

/* A libuv handle of the addon's own, which an ordinary cleanup hook closes without waiting. */
typedef struct {
  uv_timer_t timer;
  napi_env env;
  void *ticket;
} own_handle;

static void on_handle_closed(uv_handle_t *handle) {
  own_handle *self = (own_handle *)handle;
  napi_handle_scope scope;
  napi_env env = self->env;
  REQUIRE(napi_open_handle_scope(env, &scope) == napi_ok);
  finalize(env, self, self->ticket);
  REQUIRE(napi_close_handle_scope(env, scope) == napi_ok);
}

static void close_handle(void *handle) { uv_close(handle, on_handle_closed); }

static void finish_hook(napi_async_cleanup_hook_handle handle, void *ticket) {
  settle(ticket);
  REQUIRE(napi_remove_async_cleanup_hook(handle) == napi_ok);
}

/* addHooks() adds one of each kind of thing that runs at teardown. */
static napi_value add_hooks(napi_env env, napi_callback_info info) {
  uv_loop_t *loop;
  own_handle *handle = malloc(sizeof *handle);
  *handle = (own_handle){.env = env, .ticket = issue()};
  REQUIRE(napi_get_uv_event_loop(env, &loop) == napi_ok && uv_timer_init(loop, &handle->timer) == 0);
  REQUIRE(napi_add_env_cleanup_hook(env, close_handle, handle) == napi_ok);
  REQUIRE(napi_add_async_cleanup_hook(env, finish_hook, issue(), NULL) == napi_ok);
  REQUIRE(napi_set_instance_data(env, NULL, finalize, issue()) == napi_ok);
  return NULL;
}

static napi_value audit(napi_env env, napi_callback_info info) {
  size_t total = issued, never = 0, repeated = 0;
  for (size_t i = 0; i < total; i++) {
    never += runs[i] == 0;
    repeated += runs[i] > 1;
  }
  napi_value result;
  napi_create_object(env, &result);
  napi_set_named_property(env, result, "producers", number(env, running_producers));
  napi_set_named_property(env, result, "issued", number(env, (double)total));
  napi_set_named_property(env, result, "never", number(env, (double)never));
  napi_set_named_property(env, result, "repeated", number(env, (double)repeated));
  napi_set_named_property(env, result, "accepted", number(env, (double)accepted));
  napi_set_named_property(env, result, "consumed", number(env, (double)consumed));
  return result;
}

NAPI_MODULE_INIT() {
  const napi_property_descriptor functions[] = {
      {.utf8name = "wrap", .method = wrap},
      {.utf8name = "watch", .method = watch},
      {.utf8name = "buffer", .method = buffer},
      {.utf8name = "externalBuffer", .method = external_buffer},
      {.utf8name = "discard", .method = discard},
      {.utf8name = "work", .method = work},
      {.utf8name = "produce", .method = produce},
      {.utf8name = "addHooks", .method = add_hooks},
      {.utf8name = "audit", .method = audit}};
  napi_define_properties(env, exports, sizeof functions / sizeof *functions, functions);
  return exports;
}
