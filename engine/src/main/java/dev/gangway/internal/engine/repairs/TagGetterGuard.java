package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.function.FunctionBodyNode;
import com.oracle.truffle.js.nodes.function.FunctionRootNode;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import dev.gangway.internal.engine.Values;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.Set;

/**
 * The body of a {@code Symbol.toStringTag} getter, skipped when the engine is only wording an
 * error.
 *
 * <p>GraalJS names the object of a refused assignment with {@link JSDynamicObject#defaultToString},
 * often on the bare prototype. A getter that throws there would replace the TypeError. Nothing but
 * the Java stack tells that call from a real one, and a look takes microseconds. A getter that is
 * read often therefore always runs, and the stack is looked at only if it throws.
 */
final class TagGetterGuard extends JavaScriptNode {
  private static final String ENGINE_NODES = "com.oracle.truffle.js.nodes.";
  private static final int CHECKED_READS = 256;

  @Child private JavaScriptNode body;

  /** Runtimes that share the getter race on this, which can only lose counts. */
  private int realReads;

  private TagGetterGuard(JavaScriptNode body) {
    this.body = body;
  }

  /** Changes the body in place, so the function stays the one that the script made. */
  @TruffleBoundary
  static void install(JSFunctionData getter) {
    if (getter.isBuiltin()) {
      return;
    }
    // Asking for the call target translates the function, if that is still to do.
    var unused = getter.getCallTarget();
    if (getter.getRootNode() instanceof FunctionRootNode root
        && root.getBody() instanceof FunctionBodyNode holder) {
      root.atomic(
          () -> {
            JavaScriptNode body = holder.getBody();
            if (!(body instanceof TagGetterGuard)) {
              body.replace(new TagGetterGuard(body));
            }
          });
    }
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (realReads < CHECKED_READS) {
      if (isWordingAnError()) {
        return Values.UNDEFINED;
      }
      realReads++;
    }
    try {
      return body.execute(frame);
    } catch (GraalJSException thrown) {
      if (isWordingAnError()) {
        return Values.UNDEFINED;
      }
      throw thrown;
    }
  }

  @TruffleBoundary
  private static boolean isWordingAnError() {
    return StackWalker.getInstance().walk(frames -> isWordingAnError(frames.iterator()));
  }

  /** Looks only at the frames between this getter's nodes and those of its caller. */
  private static boolean isWordingAnError(Iterator<StackFrame> frames) {
    boolean hasLeftGetter = false;
    boolean isNamingObject = false;
    while (frames.hasNext()) {
      StackFrame frame = frames.next();
      String type = frame.getClassName();
      boolean isNode = type.startsWith(ENGINE_NODES) || type.equals(TagGetterGuard.class.getName());
      if (isNode && hasLeftGetter) {
        return false;
      } else if (frame.getMethodName().equals("defaultToString")) {
        isNamingObject = true;
      } else if (isNamingObject) {
        // The built-in toString methods share that code, and must run the getter.
        return !type.contains("PrototypeBuiltins");
      }
      hasLeftGetter = !isNode;
    }
    return false;
  }

  @Override
  protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
    return new TagGetterGuard(cloneUninitialized(body, tags));
  }
}
