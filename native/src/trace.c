/* --trace-napi: a line of text, or a Chrome trace event, for each call that has returned. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <uv.h>

#include "gangway.h"

static FILE *output;
static bool as_json;
static bool ended; /* guarded by the lock of output */
static uint64_t origin;

uint64_t gw_trace_now(void) { return uv_hrtime(); }

static void end_trace(void) {
  flockfile(output);
  if (as_json) fputs("\n]\n", output);
  ended = true;
  fflush(output);
  funlockfile(output);
}

/* Traces the runtimes opened from now on, to standard error if `path` is NULL. Returns an errno. */
GW_EXPORT int gw_trace_start(const char *path, bool json) {
  if (output != NULL) return 0;
  output = path == NULL ? stderr : fopen(path, "we");
  if (output == NULL) return errno;
  as_json = json;
  origin = gw_trace_now();
  if (json) fprintf(output, "[\n{\"name\":\"process_name\",\"ph\":\"M\",\"pid\":%d,\"args\":{\"name\":\"gangway\"}}", getpid());
  atexit(end_trace);
  gw_watched_globally |= GW_TRACE;
  return 0;
}

static void write_json_text(const char *text) {
  for (const unsigned char *c = (const unsigned char *)text; *c != 0; c++) {
    if (*c < ' ' || *c == '"' || *c == '\\') {
      fprintf(output, "\\u%04x", *c);
    } else {
      putc_unlocked(*c, output);
    }
  }
}

void gw_trace_span(napi_env env, const char *name, const char *outcome, uint64_t start) {
  double duration = (double)(gw_trace_now() - start) / 1000;
  const char *addon = env == NULL ? "" : basename(env->path);
  flockfile(output);
  if (!ended && as_json) {
    fputs(",\n{\"name\":\"", output);
    write_json_text(name);
    fputs("\",\"cat\":\"", output);
    write_json_text(addon);
    fprintf(output, "\",\"ph\":\"X\",\"ts\":%.3f,\"dur\":%.3f,\"pid\":%d,\"tid\":%d,\"args\":{\"status\":\"%s\"}}",
            (double)(start - origin) / 1000, duration, getpid(), gettid(), outcome);
  } else if (!ended) {
    fprintf(output, "napi %s %s %s %.3fus\n", *addon == 0 ? "-" : addon, name, outcome, duration);
  }
  funlockfile(output);
}
