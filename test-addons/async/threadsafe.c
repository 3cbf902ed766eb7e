/* Thread-safe functions: each call offered to the script, and producers on threads of their own. */
#include "support.h"

#define MAX_PRODUCERS 8

typedef struct {
  napi_threadsafe_function function;
  napi_ref on_finalized;
  pthread_t threads[MAX_PRODUCERS];
  int producers, items, next_producer, refused;
} Channel;

static int dropped;

static void deliver(napi_env env, napi_value fn, void *context, void *data) {
  if (env) call(env, fn, number(env, INT(data)));
  else bump(&dropped);
}

static void finalize(napi_env env, void *data, void *context) {
  Channel *channel = context;
  for (int i = 0; i < channel->producers; i++) pthread_join(channel->threads[i], NULL);
  TELL(channel->on_finalized, "finalized with data %d, %d producers refused", INT(data), peek(&channel->refused));
  napi_delete_reference(env, channel->on_finalized);
  free(channel);
}

static Channel *channel_of(napi_env env, napi_value handle) {
  void *channel = NULL;
  napi_get_value_external(env, handle, &channel);
  return channel;
}

/* (on item, on finalized, queue size, thread count) => channel */
FN(create) {
  Channel *channel = calloc(1, sizeof *channel);
  napi_value handle;
  channel->on_finalized = hold(env, a[1]);
  napi_create_threadsafe_function(env, a[0], object(env), text(env, "channel"), (size_t)to_int(env, a[2]),
                                  (size_t)to_int(env, a[3]), PTR(7), finalize, channel, deliver, &channel->function);
  napi_create_external(env, channel, NULL, NULL, &handle);
  return handle;
}

#define FUNCTION channel_of(env, a[0])->function
#define STATUS(expression) text(env, "%s", status_name(expression))
FN(push) { return STATUS(napi_call_threadsafe_function(FUNCTION, PTR(to_int(env, a[1])), napi_tsfn_nonblocking)); }
FN(acquire) { return STATUS(napi_acquire_threadsafe_function(FUNCTION)); }
FN(release) { return STATUS(napi_release_threadsafe_function(FUNCTION, napi_tsfn_release)); }
FN(abortChannel) { return STATUS(napi_release_threadsafe_function(FUNCTION, napi_tsfn_abort)); }
FN(ref) { return STATUS(napi_ref_threadsafe_function(env, FUNCTION)); }
FN(unref) { return STATUS(napi_unref_threadsafe_function(env, FUNCTION)); }
FN(droppedItems) { return number(env, peek(&dropped)); }

FN(hasContext) {
  void *context = NULL;
  napi_get_threadsafe_function_context(FUNCTION, &context);
  return boolean(env, context == channel_of(env, a[0]));
}

/* An item is its sequence number times MAX_PRODUCERS, plus its producer. A negative count means no end. */
static void *produce(void *data) {
  Channel *channel = data;
  int producer = bump(&channel->next_producer) - 1;
  for (int i = 0; i != channel->items; i++) {
    if (napi_call_threadsafe_function(channel->function, PTR(i * MAX_PRODUCERS + producer), napi_tsfn_blocking) != napi_ok) {
      bump(&channel->refused);
      return NULL;
    }
  }
  napi_release_threadsafe_function(channel->function, napi_tsfn_release);
  return NULL;
}

/* (channel, producers, items of each) */
FN(startProducers) {
  Channel *channel = channel_of(env, a[0]);
  channel->producers = (int)to_int(env, a[1]);
  channel->items = (int)to_int(env, a[2]);
  for (int i = 0; i < channel->producers; i++) pthread_create(&channel->threads[i], NULL, produce, channel);
  return NULL;
}

FN(misuse) {
  napi_threadsafe_function made;
  napi_value fn = a[0], name = text(env, "channel");
  NOTE(napi_create_threadsafe_function(NULL, fn, NULL, name, 0, 1, NULL, NULL, NULL, deliver, &made));
  NOTE(napi_create_threadsafe_function(env, NULL, NULL, name, 0, 1, NULL, NULL, NULL, NULL, &made));
  NOTE(napi_create_threadsafe_function(env, name, NULL, name, 0, 1, NULL, NULL, NULL, deliver, &made));
  NOTE(napi_create_threadsafe_function(env, fn, NULL, NULL, 0, 1, NULL, NULL, NULL, deliver, &made));
  NOTE(napi_create_threadsafe_function(env, fn, NULL, name, 0, 0, NULL, NULL, NULL, deliver, &made));
  NOTE(napi_create_threadsafe_function(env, fn, NULL, name, 0, 1, NULL, NULL, NULL, deliver, NULL));
  return notes(env);
}

NAPI_MODULE_INIT() {
  EXPORT(create);
  EXPORT(push);
  EXPORT(acquire);
  EXPORT(release);
  EXPORT(abortChannel);
  EXPORT(ref);
  EXPORT(unref);
  EXPORT(droppedItems);
  EXPORT(hasContext);
  EXPORT(startProducers);
  EXPORT(misuse);
  return exports;
}
