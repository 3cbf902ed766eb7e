package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.access.PropertyNode;
import com.oracle.truffle.js.nodes.function.JSFunctionExpressionNode;
import com.oracle.truffle.js.nodes.function.SpreadArgumentNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSOrdinaryObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.gangway.internal.engine.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices when a script defines a getter of {@code Symbol.toStringTag}, to give it a guard. */
final class TagGetters {
  private static final Object TAG_NAME = Values.string("toStringTag");

  private TagGetters() {}

  /** For {@code get [key]() {}} in a class or an object literal. */
  static JavaScriptNode watchKey(JavaScriptNode key, @Nullable JavaScriptNode getter) {
    return getter instanceof JSFunctionExpressionNode function
        ? new WatchNode(key, function.getFunctionData())
        : key;
  }

  /** For a call of the form {@code defineProperty(object, Symbol.toStringTag, descriptor)}. */
  static JavaScriptNode[] watchDescriptor(JavaScriptNode[] arguments) {
    if (arguments.length == 3
        && arguments[1] instanceof PropertyNode key
        && TAG_NAME.equals(key.getPropertyKey())
        && !(arguments[2] instanceof SpreadArgumentNode)) {
      return new JavaScriptNode[] {arguments[0], key, new WatchNode(arguments[2], null)};
    }
    return arguments;
  }

  /** Passes on a key, whose getter is known, or else a descriptor. */
  private static final class WatchNode extends JavaScriptNode {
    @Child private JavaScriptNode watched;
    private final @Nullable JSFunctionData getter;

    WatchNode(JavaScriptNode watched, @Nullable JSFunctionData getter) {
      this.watched = watched;
      this.getter = getter;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object value = watched.execute(frame);
      if (getter == null) {
        guardGetterOf(value);
      } else if (Symbol.SYMBOL_TO_STRING_TAG.equals(value)) {
        TagGetterGuard.install(getter);
      }
      return value;
    }

    @Override
    protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
      return new WatchNode(cloneUninitialized(watched, tags), getter);
    }
  }

  @TruffleBoundary
  private static void guardGetterOf(Object descriptor) {
    // An own property of an ordinary object can be looked at without running any script.
    PropertyDescriptor get =
        descriptor instanceof JSOrdinaryObject object ? object.getOwnProperty(Strings.GET) : null;
    if (get != null && get.getValue() instanceof JSFunctionObject function) {
      TagGetterGuard.install(function.getFunctionData());
    }
  }
}
