package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JavaScript value and the runtime that it belongs to. */
final class Handle implements JsValue {
  final Session session;
  final Object value;
  private final String type;

  /** Made on the runtime's thread. */
  Handle(Session session, Object value) {
    this.session = session;
    this.value = value;
    type = Values.typeOf(value);
  }

  private JsValue derive(Supplier<Object> operation) {
    return session.call(() -> session.toJava.handle(operation.get()));
  }

  private Object[] toJs(@Nullable Object @Nullable [] arguments) {
    // A lone null reaches a varargs method as the array itself.
    return session.toJs.convertAll(arguments == null ? new Object[1] : arguments);
  }

  private Object member(Object key) {
    if (isNullish()) {
      throw Thrown.typeError(
          null, "Cannot read properties of " + this + " (reading '" + key + "')");
    }
    return session.js.get(value, key);
  }

  @Override
  public String typeOf() {
    return type;
  }

  @Override
  public boolean isNullish() {
    return Values.isNullish(value);
  }

  @Override
  public JsValue get(String name) {
    Objects.requireNonNull(name, "name");
    return derive(() -> member(name));
  }

  @Override
  public JsValue get(int index) {
    return derive(() -> member(index >= 0 ? index : Integer.toString(index)));
  }

  @Override
  public void set(String name, @Nullable Object newValue) {
    Objects.requireNonNull(name, "name");
    session.call(
        () -> session.helper("assign", value, name, session.toJs.convert(newValue, Object.class)));
  }

  @Override
  public JsValue call(@Nullable Object... arguments) {
    return derive(() -> session.js.call(value, null, toJs(arguments)));
  }

  @Override
  public JsValue invoke(String method, @Nullable Object... arguments) {
    Objects.requireNonNull(method, "method");
    return derive(
        () -> {
          Object function = member(method);
          if (!Values.isFunction(function)) {
            throw BoundInterface.missing(session, value, method);
          }
          return session.js.call(function, value, toJs(arguments));
        });
  }

  @Override
  public JsValue construct(@Nullable Object... arguments) {
    return derive(
        () -> session.helper("construct", value, session.js.newArray(List.of(toJs(arguments)))));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only undefined and null convert to null.
  public <T> T as(Class<T> target) {
    if (!isNullish()) {
      session.checkBinding(target);
    }
    // A primitive needs nothing from its runtime, so it stays readable after that has ended.
    return (T)
        (Values.isPrimitive(value)
                && ToJava.isScalar(target)
                && session.converterOf(target, null) == null
            ? session.toJava.convert(value, target)
            : session.call(() -> session.toJava.convert(value, target)));
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> List<T> asList(Class<T> elementType) {
    session.checkBinding(elementType);
    return (List<T>) session.call(() -> session.toJava.list(value, elementType, 0));
  }

  @Override
  public <T> CompletableFuture<T> toFuture(Class<T> target) {
    return session.await(() -> value, target);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Handle that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  /** The engine holds one number in several Java types. */
  private Object identity() {
    return value instanceof Number number ? number.doubleValue() : value;
  }

  @Override
  public String toString() {
    if (Values.isPrimitive(value)) {
      return Values.toJavaString(value);
    }
    try {
      return session.call(() -> Values.toJavaString(session.helper("inspect", value)));
    } catch (RuntimeClosedException closed) {
      return "[" + type + " of a closed runtime]";
    }
  }
}
