package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program to start, with the absent user and group as -1.
 *
 * @param arguments begins with the name that the program sees as its own
 * @param environment holds {@code NAME=value} texts
 * @param directory is null for that of the process
 */
record Command(
    String file,
    List<String> arguments,
    List<String> environment,
    @Nullable String directory,
    boolean detached,
    int user,
    int group) {

  static Command from(NodeInstance instance, Object plan) {
    Js js = instance.js();
    return new Command(
        Values.toJavaString(js.get(plan, "file")),
        strings(js, js.get(plan, "args")),
        strings(js, js.get(plan, "envPairs")),
        directory(instance, js.get(plan, "cwd")),
        Values.isTruthy(js.get(plan, "detached")),
        identifier(js.get(plan, "uid")),
        identifier(js.get(plan, "gid")));
  }

  private static List<String> strings(Js js, Object array) {
    List<String> strings = new ArrayList<>();
    for (Object element : js.elements(array)) {
      strings.add(Values.toJavaString(element));
    }
    return strings;
  }

  private static @Nullable String directory(NodeInstance instance, Object given) {
    if (!Values.isTruthy(given)) {
      return instance.options().ownsProcess ? null : instance.directory();
    }
    String path = Values.toJavaString(given);
    return path.startsWith("/") ? path : instance.directory() + "/" + path;
  }

  private static int identifier(Object value) {
    return Values.isNullish(value) ? -1 : (int) Values.toDouble(value);
  }
}
