package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import dev.gangway.internal.engine.scripts.ThrowSites;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operand of a {@code throw}. Only an Error knows its place, so that of any other is noted. */
final class ThrowSiteNode extends JavaScriptNode {
  @Child private JavaScriptNode operand;
  @CompilationFinal private boolean isPlaced;

  /** Null in a built-in module, which only passes on what the program threw. */
  @CompilationFinal private @Nullable SourceSection statement;

  ThrowSiteNode(JavaScriptNode operand) {
    this.operand = operand;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = operand.execute(frame);
    if (value instanceof JSErrorObject) {
      return value;
    }
    if (!isPlaced) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      SourceSection place = getEncapsulatingSourceSection();
      statement = place == null || place.getSource().getName().startsWith("node:") ? null : place;
      isPlaced = true;
    }
    if (statement != null) {
      ThrowSites.note(value, statement);
    }
    return value;
  }

  @Override
  protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
    return new ThrowSiteNode(cloneUninitialized(operand, tags));
  }
}
