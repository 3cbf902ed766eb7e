#include "support.h"

enum { MANY = 64 };
typedef struct { napi_async_work work; int started, rounds; napi_status cancel; } job;
static job jobs[MANY];
static pthread_t js_thread;
static napi_ref done;
static int gate, arrived, met, completed, misplaced, contradictions;

static bool on_js_thread(void) { return pthread_equal(pthread_self(), js_thread); }
static void begin(napi_env env, napi_value then) {
  done = hold(env, then);
  memset(jobs, 0, sizeof jobs);
  gate = completed = 0;
}
static void start(napi_env env, job *j, napi_async_execute_callback run, napi_async_complete_callback after) {
  napi_create_async_work(env, NULL, text(env, "probe"), run, after, j, &j->work);
  napi_queue_async_work(env, j->work);
}
static void blocked(napi_env env, void *data) {
  if (on_js_thread()) { bump(&misplaced); return; }
  bump(&((job *)data)->started);
  await_count(&gate, 1);
}

/* Each completion deletes its own work item and queues a new one. */
static void again(napi_env env, napi_status s, void *data) {
  job *j = data;
  note("round %d: %s, executions so far %d, completes on the JavaScript thread: %s", j->rounds, status_name(s), j->started, YES(on_js_thread()));
  NOTE_CALL(napi_delete_async_work, j->work);
  if (++j->rounds < 3) { start(env, j, blocked, again); return; }
  note("executed on the JavaScript thread: %d", misplaced);
  call(env, held(env, done), notes(env));
}
FN(chain) {
  begin(env, a[0]);
  start(env, &jobs[0], blocked, again);
  note("starts while JavaScript is still busy: %s", YES(await_count(&jobs[0].started, 1)));
  note("cancel while running: %s", status_name(napi_cancel_async_work(env, jobs[0].work)));
  bump(&gate);
  return notes(env);
}

static void meet(napi_env env, void *data) { bump(&arrived); if (await_count(&arrived, 2)) bump(&met); }
static void parted(napi_env env, napi_status s, void *data) {
  napi_delete_async_work(env, ((job *)data)->work);
  if (++completed == 2) call(env, held(env, done), text(env, "two items run side by side: %s", YES(met == 2)));
}
FN(pair) { begin(env, a[0]); start(env, &jobs[0], meet, parted); start(env, &jobs[1], meet, parted); return NULL; }

/* Holds for any pool size: an item is either cancelled and never runs, or had already started. */
static void tally(napi_env env, napi_status s, void *data) {
  job *j = data;
  bool cancelled = j->cancel == napi_ok;
  if (s != (cancelled ? napi_cancelled : napi_ok) || j->started != !cancelled) contradictions++;
  napi_delete_async_work(env, j->work);
  if (++completed == MANY) call(env, held(env, done), text(env, "completions: %d, contradicting the cancel status: %d", completed, contradictions));
}
FN(cancelAll) {
  bool only_started = true;
  begin(env, a[0]);
  for (int i = 0; i < MANY; i++) start(env, &jobs[i], blocked, tally);
  for (int i = MANY - 1; i >= 0; i--) jobs[i].cancel = napi_cancel_async_work(env, jobs[i].work);
  for (int i = MANY - 1; i >= 0 && only_started; i--)
    if (jobs[i].cancel != napi_ok) only_started = await_count(&jobs[i].started, 1);
  bump(&gate);
  return text(env, "only started items refuse to be cancelled: %s, completed inside the cancel call: %d", YES(only_started), completed);
}

FN(optional) {
  napi_async_work work;
  note("no execute callback: %s", status_name(napi_create_async_work(env, NULL, text(env, "probe"), NULL, tally, NULL, &work)));
  note("no complete callback: %s", status_name(napi_create_async_work(env, NULL, text(env, "probe"), blocked, NULL, &jobs[0], &work)));
  NOTE_CALL(napi_queue_async_work, work);
  return notes(env);
}

NAPI_MODULE_INIT() { js_thread = pthread_self(); EXPORT(chain); EXPORT(pair); EXPORT(cancelAll); EXPORT(optional); return exports; }
