package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says where a script is being stopped. Unlike {@code error.stack} it runs none of the script's
 * code, and takes no notice of its {@code Error.stackTraceLimit}.
 */
public final class ScriptStack {
  private static final int MOST_FRAMES = 32;

  private static final class Marker extends AbstractTruffleException {
    private static final long serialVersionUID = 1;

    Marker(@Nullable Node location) {
      super(null, null, 2 * MOST_FRAMES, location);
    }
  }

  private ScriptStack() {}

  /** Returns this thread's frames, the innermost of which is at {@code location} if known. */
  public static String here(@Nullable Node location) {
    return of(new Marker(location));
  }

  /** Returns the frames that an exception of the engine's has left. */
  public static String of(Throwable thrown) {
    List<TruffleStackTraceElement> frames = TruffleStackTrace.getStackTrace(thrown);
    return Objects.requireNonNullElse(frames, List.<TruffleStackTraceElement>of()).stream()
        .map(ScriptStack::describe)
        .filter(Objects::nonNull)
        .limit(MOST_FRAMES)
        .collect(Collectors.joining("\n"));
  }

  private static @Nullable String describe(TruffleStackTraceElement frame) {
    RootNode function = frame.getTarget().getRootNode();
    Node location = Objects.requireNonNullElse(frame.getLocation(), function);
    SourceSection place = location.getEncapsulatingSourceSection();
    if (place == null
        || JSFunction.isBuiltinSourceSection(place)
        || !JavaScriptLanguage.ID.equals(place.getSource().getLanguage())) {
      return null;
    }
    Origin origin = Origin.of(place.getSource());
    int line = place.getStartLine();
    int column = place.getStartColumn() + (line == 1 ? origin.columnOffset() : 0);
    String where = place.getSource().getName() + ":" + (line + origin.lineOffset()) + ":" + column;
    String name = function.getName();
    // The engine's own names, such as ":anonymous" and ":program", start with a colon.
    boolean named = name != null && !name.isEmpty() && !name.startsWith(":");
    return "    at " + (named ? name + " (" + where + ")" : where);
  }
}
