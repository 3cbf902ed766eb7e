package dev.gangway.internal.instance;

import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C library's environment, which addons and libuv read and may change. */
final class ProcessEnvironment implements Environment {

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
    long value = Libc.getenv(name);
    return value == 0 ? null : Memory.getString(value);
  }

  @Override
  public synchronized void set(String name, String value) {
    Libc.setenv(name, value, 1);
  }

  @Override
  public synchronized void remove(String name) {
    Libc.unsetenv(name);
  }

  @Override
  public synchronized Map<String, String> snapshot() {
    Map<String, String> variables = new LinkedHashMap<>();
    long entry = Memory.getLong(Libc.addressOf_environ());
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
