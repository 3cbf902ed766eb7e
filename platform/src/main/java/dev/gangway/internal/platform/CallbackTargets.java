package dev.gangway.internal.platform;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets Gangway's class loader go once its runtimes have ended. Safe on any thread.
 *
 * <p>An upcall stub is never freed, and the JVM holds its target. So a stub gets a call site, which
 * leads to our classes only while a runtime exists. HotSpot compiles through it as if it were not
 * there. Only a runtime's own thread enters a stub, so none is in use when they are unlinked.
 */
public final class CallbackTargets {
  /** False on the application's class path, which stays for as long as the JVM. */
  public static final boolean CAN_UNLOAD =
      CallbackTargets.class.getClassLoader() != ClassLoader.getSystemClassLoader();

  private record Link(MutableCallSite site, MethodHandle target) {}

  // Guarded by the class.
  private static final List<Link> LINKS = new ArrayList<>();
  private static int runtimes;

  private CallbackTargets() {}

  static synchronized MethodHandle releasable(MethodHandle target) {
    if (!CAN_UNLOAD) {
      return target;
    }
    MutableCallSite site = new MutableCallSite(target);
    LINKS.add(new Link(site, target));
    return site.dynamicInvoker();
  }

  /** Call this on a runtime's thread before it uses any callback. */
  public static synchronized void retain() {
    if (runtimes++ == 0) {
      LINKS.forEach(link -> link.site.setTarget(link.target));
    }
  }

  public static synchronized void release() {
    if (--runtimes == 0) {
      LINKS.forEach(link -> link.site.setTarget(MethodHandles.empty(link.target.type())));
    }
  }
}
