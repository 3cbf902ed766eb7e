package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.runtime.JSRuntime;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Where this thread's scripts last threw values that are no Errors. */
public final class ThrowSites {
  /** More than one, since a finally block or a listener may throw and catch before the report. */
  private static final int KEPT = 16;

  private static final ThreadLocal<Deque<Site>> NEWEST_FIRST = new ThreadLocal<>();

  /** Holds an object or a string weakly. A number cannot be, as it is boxed anew on its way. */
  private record Site(Object held, SourceSection statement) {
    boolean threw(Object value) {
      Object thrown = held instanceof WeakReference<?> weak ? weak.get() : held;
      return thrown != null && JSRuntime.isSameValue(thrown, value);
    }
  }

  private ThrowSites() {}

  @TruffleBoundary
  public static void note(Object value, SourceSection statement) {
    Deque<Site> sites = NEWEST_FIRST.get();
    if (sites == null) {
      sites = new ArrayDeque<>();
      NEWEST_FIRST.set(sites);
    } else if (sites.size() == KEPT) {
      sites.removeLast();
    }
    sites.addFirst(
        new Site(value instanceof Number ? value : new WeakReference<>(value), statement));
  }

  static @Nullable ErrorLocation of(Object value) {
    Deque<Site> sites = NEWEST_FIRST.get();
    if (sites != null) {
      for (Site site : sites) {
        if (site.threw(value)) {
          return ErrorLocation.at(site.statement.getSource(), site.statement.getCharIndex(), 1);
        }
      }
    }
    return null;
  }
}
