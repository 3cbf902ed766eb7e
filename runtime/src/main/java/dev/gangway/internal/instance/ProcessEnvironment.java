package dev.gangway.internal.instance;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C library's environment, which addons and libuv read and may change. */
final class ProcessEnvironment implements Environment {
  private static final NativeFunction GET = NativeFunction.named("getenv");
  private static final NativeFunction SET = NativeFunction.named("setenv");
  private static final NativeFunction UNSET = NativeFunction.named("unsetenv");
  private static final long ENVIRON = NativeFunction.named("environ").address();

  /** Exports those of {@code wanted} that the process did not start with. */
  ProcessEnvironment(Map<String, String> wanted) {
    Map<String, String> inherited = System.getenv();
    if (!wanted.equals(inherited)) {
      wanted.forEach(
          (name, value) -> {
            if (!value.equals(inherited.get(name))) {
              set(name, value);
            }
          });
    }
  }

  @Override
  public synchronized @Nullable String get(String name) {
    long text = Memory.newString(name);
    long value = GET.call(text);
    Memory.free(text);
    return value == 0 ? null : Memory.getString(value);
  }

  @Override
  public synchronized void set(String name, String value) {
    long nameText = Memory.newString(name);
    long valueText = Memory.newString(value);
    SET.call(nameText, valueText, 1);
    Memory.free(nameText);
    Memory.free(valueText);
  }

  @Override
  public synchronized void remove(String name) {
    long text = Memory.newString(name);
    UNSET.call(text);
    Memory.free(text);
  }

  @Override
  public synchronized Map<String, String> snapshot() {
    Map<String, String> variables = new LinkedHashMap<>();
    long entry = Memory.getLong(ENVIRON);
    for (; entry != 0 && Memory.getLong(entry) != 0; entry += Long.BYTES) {
      String pair = Memory.getString(Memory.getLong(entry));
      int equals = pair.indexOf('=');
      if (equals > 0) {
        variables.putIfAbsent(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return variables;
  }
}
