/* Statuses and the pending exception. */
#include "gangway.h"

/* Addons pass these messages on to scripts, so they are part of the interface. */
#define STATUS(name, message) [napi_##name] = {"napi_" #name, message}
static const struct {
  const char *name;
  const char *message;
} statuses[] = {
    STATUS(ok, NULL),
    STATUS(invalid_arg, "Invalid argument"),
    STATUS(object_expected, "An object was expected"),
    STATUS(string_expected, "A string was expected"),
    STATUS(name_expected, "A string or symbol was expected"),
    STATUS(function_expected, "A function was expected"),
    STATUS(number_expected, "A number was expected"),
    STATUS(boolean_expected, "A boolean was expected"),
    STATUS(array_expected, "An array was expected"),
    STATUS(generic_failure, "Unknown failure"),
    STATUS(pending_exception, "An exception is pending"),
    STATUS(cancelled, "The async work item was cancelled"),
    STATUS(escape_called_twice, "napi_escape_handle already called on scope"),
    STATUS(handle_scope_mismatch, "Invalid handle scope usage"),
    STATUS(callback_scope_mismatch, "Invalid callback scope usage"),
    STATUS(queue_full, "Thread-safe function queue is full"),
    STATUS(closing, "Thread-safe function handle is closing"),
    STATUS(bigint_expected, "A bigint was expected"),
    STATUS(date_expected, "A date was expected"),
    STATUS(arraybuffer_expected, "An arraybuffer was expected"),
    STATUS(detachable_arraybuffer_expected, "A detachable arraybuffer was expected"),
    STATUS(would_deadlock, "Main thread would deadlock"),
    STATUS(no_external_buffers_allowed, "External buffers are not allowed"),
    STATUS(cannot_run_js, "Cannot run JavaScript"),
};

const char *gw_status_name(napi_status status) { return statuses[status].name; }

napi_status gw_get_last_error_info(napi_env env, const napi_extended_error_info **result) {
  env->last_error.error_message = statuses[env->last_error.error_code].message;
  *result = &env->last_error;
  return napi_ok;
}

napi_status gw_is_exception_pending(napi_env env, bool *result) {
  *result = env->exception_pending;
  return napi_ok;
}

napi_status gw_get_and_clear_last_exception(napi_env env, napi_value *result) {
  return env->exception_pending ? java_get_and_clear_last_exception(env, result) : gw_get_undefined(env, result);
}
