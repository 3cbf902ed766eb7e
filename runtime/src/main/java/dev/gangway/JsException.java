package dev.gangway;

import dev.gangway.internal.spi.HiddenConstructor;
import org.jspecify.annotations.Nullable;

/**
 * What JavaScript threw, or rejected a promise with. The stack trace starts with the JavaScript
 * frames, and the cause is the error's {@code cause}.
 *
 * <p>A Java exception that passes through JavaScript comes back as itself.
 */
public final class JsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String name;
  private final @Nullable String code;
  private final String stack;
  private final transient @Nullable JsValue value;

  static {
    HiddenConstructor.JS_EXCEPTION.register(JsException::new);
  }

  private JsException(HiddenConstructor.ScriptError details) {
    super(details.message(), details.cause());
    name = details.name();
    code = details.code();
    stack = details.stack();
    value = (JsValue) details.value();
  }

  /** Returns the error's name, such as {@code TypeError}; empty if no error object was thrown. */
  public String name() {
    return name;
  }

  /** Returns the error's code, such as {@code ENOENT}, if it has one. */
  public @Nullable String code() {
    return code;
  }

  /** Returns the error's {@code stack} text; empty if it has none. */
  public String stack() {
    return stack;
  }

  /** Returns the thrown value itself, or null after deserialization. */
  public @Nullable JsValue value() {
    return value;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // getMessage() is the error's own message.
  public String toString() {
    String label = code == null ? name : name + " [" + code + "]";
    return getClass().getName() + ": " + (label.isEmpty() ? "" : label + ": ") + getMessage();
  }
}
