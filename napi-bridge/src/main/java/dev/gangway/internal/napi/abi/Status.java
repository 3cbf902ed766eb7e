package dev.gangway.internal.napi.abi;

import dev.gangway.internal.platform.Napi;

/** A {@code napi_status} that Java code can fail with. */
public enum Status {
  INVALID_ARG(Napi.napi_invalid_arg),
  OBJECT_EXPECTED(Napi.napi_object_expected),
  STRING_EXPECTED(Napi.napi_string_expected),
  NAME_EXPECTED(Napi.napi_name_expected),
  FUNCTION_EXPECTED(Napi.napi_function_expected),
  NUMBER_EXPECTED(Napi.napi_number_expected),
  GENERIC_FAILURE(Napi.napi_generic_failure),
  PENDING_EXCEPTION(Napi.napi_pending_exception),
  CALLBACK_SCOPE_MISMATCH(Napi.napi_callback_scope_mismatch),
  BIGINT_EXPECTED(Napi.napi_bigint_expected),
  DATE_EXPECTED(Napi.napi_date_expected),
  ARRAYBUFFER_EXPECTED(Napi.napi_arraybuffer_expected),
  DETACHABLE_ARRAYBUFFER_EXPECTED(Napi.napi_detachable_arraybuffer_expected),
  CANNOT_RUN_JS(Napi.napi_cannot_run_js);

  public final int code;

  Status(int code) {
    this.code = code;
  }

  /** Returns what to throw to end the current call with this status. */
  public Failure failure() {
    return new Failure(this);
  }

  /** Ends the current call with this status if the condition is false. */
  public void unless(boolean condition) {
    if (!condition) {
      throw failure();
    }
  }

  /** Carries a status to the end of the upcall. It is no JavaScript exception. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Status status;

    private Failure(Status status) {
      super(null, null, false, false);
      this.status = status;
    }
  }
}
