package dev.gangway.internal.embed;

import dev.gangway.internal.embed.types.Family;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.embed.types.ValueTypes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Utf8Paths;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.Buffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Hands what the basic conversions do not know to the code of its {@link Family}. */
final class Families {
  private Families() {}

  /** Returns null if the value has no JavaScript form. */
  static @Nullable Object toJs(Session session, Object value, Type declared, int depth) {
    if (value instanceof InputStream in) {
      return JavaStreams.of(session).readable(in);
    } else if (value instanceof OutputStream out) {
      return JavaStreams.of(session).writable(out);
    } else if (value instanceof Buffer numbers) {
      return NumberBuffers.toJs(session, numbers);
    }
    Object form = ValueTypes.formOf(value);
    if (form != null) {
      return form instanceof Instant instant ? session.toJs.date(instant) : Values.of(form);
    }
    return Types.isIterable(value.getClass())
        ? JavaStreams.of(session).iterable(value, declared)
        : Beans.of(session).toJs(value, declared, depth);
  }

  /** Returns null if the value does not fit the type. */
  static @Nullable Object toJava(Session session, Object value, Type type, int depth) {
    Class<?> raw = Types.raw(type);
    return switch (Family.of(raw)) {
      case PATH, VALUE -> parse(session, value, raw);
      case NUMBERS -> NumberBuffers.toJava(session, value, raw, depth);
      case INPUT, OUTPUT, SEQUENCE -> {
        ScriptStreams streams = ScriptStreams.of(session);
        yield streams.fits(value, raw) ? streams.toJava(value, type) : null;
      }
      case BEAN ->
          Values.isObject(value) && !Values.isPromise(value) && !Values.isArray(value)
              ? Beans.of(session).toJava(value, type, depth)
              : null;
      case NONE -> null;
    };
  }

  /** Converts to a path or a value type, with no other effect. Returns null if it does not fit. */
  static @Nullable Object parse(Session session, Object value, Class<?> type) {
    if (Family.of(type) == Family.PATH) {
      return Values.isString(value) ? path(session, Values.toJavaString(value)) : null;
    }
    Double time = Values.timeOf(value);
    if (time != null) {
      return time.isNaN()
          ? null
          : ValueTypes.fromInstant(Instant.ofEpochMilli(time.longValue()), type);
    }
    // A number gives the digits that JavaScript prints: 0.1, and not its binary expansion.
    boolean isDecimal =
        type == BigDecimal.class && (Values.isNumber(value) || Values.isBigInt(value));
    return isDecimal || Values.isString(value)
        ? ValueTypes.parse(Values.toJavaString(value), type)
        : null;
  }

  /** A script's relative name starts from its own working directory, which is not the JVM's. */
  private static @Nullable Object path(Session session, String name) {
    return name.indexOf('\0') >= 0
        ? null
        : Utf8Paths.resolve(Utf8Paths.of(session.instance.directory()), name);
  }
}
