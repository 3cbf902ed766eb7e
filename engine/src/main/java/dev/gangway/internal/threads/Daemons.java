package dev.gangway.internal.threads;

import org.jspecify.annotations.Nullable;

/**
 * Makes threads that take no class loader and no thread-local values from their maker. Such a
 * thread can outlive the runtime that starts it, and must not hold on to that one's application.
 */
public final class Daemons {
  private Daemons() {}

  public static Thread unstarted(String name, @Nullable ClassLoader loader, Runnable task) {
    Thread thread = new Thread(null, task, name, 0, false);
    thread.setContextClassLoader(loader);
    thread.setDaemon(true);
    return thread;
  }
}
