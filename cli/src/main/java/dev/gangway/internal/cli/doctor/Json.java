package dev.gangway.internal.cli.doctor;

import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and strings, through the engine's own parser and printer. */
final class Json implements AutoCloseable {
  private @Nullable Js engine;

  /**
   * Parses an object. Numbers and booleans come back as their text.
   *
   * @param depth how many levels of objects and arrays to keep; deeper ones and nulls are left out
   */
  Map<?, ?> parseObject(String text, int depth) throws IOException {
    Object parsed;
    try {
      parsed = js().invoke(js().get(js().global(), "JSON"), "parse", text);
    } catch (RuntimeException | StackOverflowError thrown) {
      if (thrown instanceof RuntimeException && Thrown.valueOf(thrown) == null) {
        throw thrown;
      }
      throw new IOException("not valid JSON", thrown);
    }
    if (toJava(parsed, depth) instanceof Map<?, ?> object) {
      return object;
    }
    throw new IOException("not a JSON object");
  }

  String print(Map<String, ?> object) {
    Object json = js().get(js().global(), "JSON");
    return Values.toJavaString(js().invoke(json, "stringify", toJs(object), Values.NULL, 2)) + "\n";
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }

  private @Nullable Object toJava(Object value, int depth) {
    if (!Values.isObject(value)) {
      return Values.isNullish(value) ? null : Values.toJavaString(value);
    }
    if (depth == 0) {
      return null;
    }
    Map<String, Object> members = new LinkedHashMap<>();
    for (Object key :
        js().elements(js().invoke(js().get(js().global(), "Object"), "keys", value))) {
      Object member = toJava(js().get(value, key), depth - 1);
      if (member != null) {
        members.put(Values.toJavaString(key), member);
      }
    }
    return Values.isArray(value) ? new ArrayList<>(members.values()) : members;
  }

  private Object toJs(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return js().newArray(list.stream().map(this::toJs).toList());
    }
    if (value instanceof Map<?, ?> map) {
      Object object = js().newObject();
      map.forEach((key, member) -> js().set(object, key, toJs(member)));
      return object;
    }
    return value == null ? Values.NULL : value;
  }

  /** Starts the engine on first use. It is given data only, never a project's code. */
  private Js js() {
    if (engine == null) {
      engine = new Js(Engines.contextBuilder(null));
    }
    return engine;
  }
}
