package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** Finds the program's own text on the stack, which assert.ok quotes. */
public final class CallerSource {
  private CallerSource() {}

  /** Returns the innermost call that lies outside the built-in modules, as it was written. */
  public static @Nullable String callingExpression() {
    return Truffle.getRuntime().iterateFrames(CallerSource::textOfCall);
  }

  private static @Nullable String textOfCall(FrameInstance frame) {
    Node call = frame.getCallNode();
    SourceSection section = call == null ? null : call.getEncapsulatingSourceSection();
    if (section == null || !section.isAvailable()) {
      return null;
    }
    boolean isBuiltIn = section.getSource().getName().startsWith("node:");
    return isBuiltIn ? null : section.getCharacters().toString();
  }
}
