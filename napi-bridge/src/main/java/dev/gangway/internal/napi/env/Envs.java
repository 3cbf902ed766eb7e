package dev.gangway.internal.napi.env;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The open envs of this class loader, by the id that C passes with each upcall. */
public final class Envs {
  /** Written under the class's lock; an entry is read only on the thread that wrote it. */
  private static volatile @Nullable Env[] envs = new Env[16];

  private Envs() {}

  static synchronized int register(Env env) {
    int id = 0;
    while (id < envs.length && envs[id] != null) {
      id++;
    }
    @Nullable Env[] table = id < envs.length ? envs : Arrays.copyOf(envs, 2 * id);
    table[id] = env;
    envs = table;
    return id;
  }

  public static synchronized void unregister(Env env) {
    envs[env.id] = null;
  }

  public static @Nullable Env find(int id) {
    return envs[id];
  }
}
