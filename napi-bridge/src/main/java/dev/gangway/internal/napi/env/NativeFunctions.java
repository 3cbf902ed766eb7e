package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.napi.slots.Slots;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the JavaScript functions behind which addon callbacks stand. */
public final class NativeFunctions {
  /** Bounds the memory that addons with ever new function names can take. */
  private static final int SHARED_LIMIT = 8192;

  /** What a function is to the class that it belongs to. */
  public enum Role {
    FUNCTION,
    CONSTRUCTOR,
    METHOD
  }

  private record Code(long callback, TruffleString name, Role role) {
    // The generated methods of a record cost milliseconds on first use.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Code that
          && callback == that.callback
          && role == that.role
          && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(callback) ^ name.hashCode();
    }
  }

  private final Js js;
  private final Slots slots;

  /** Closures made from one callback share their compiled code, as JavaScript's own do. */
  private final Map<Code, JSFunctionData> shared = new HashMap<>();

  NativeFunctions(Js js, Slots slots) {
    this.js = js;
    this.slots = slots;
  }

  public JSFunctionObject create(Callee callee, long callback, TruffleString name, Role role) {
    Code code = new Code(callback, name, role);
    JSFunctionData data = shared.get(code);
    if (data == null) {
      if (shared.size() == SHARED_LIMIT) {
        shared.clear();
      }
      data = JSFunctionData.create(js.context(), 0, name, true, false, false, false);
      data.setLazyInit(new Targets(slots, code));
      shared.put(code, data);
    }
    JSFunctionObject function = JSFunction.create(js.realm(), data);
    JSObjectUtil.putHiddenProperty(function, Callee.KEY, callee);
    return function;
  }

  /** Builds each of a function's three entry points when it is first used. */
  private record Targets(Slots slots, Code code) implements JSFunctionData.CallTargetInitializer {
    private NativeFunctionRoot root(JSFunctionData data, JSFunctionData.Target target) {
      return new NativeFunctionRoot(data, target, slots, code.callback, code.role);
    }

    @Override
    public void initializeRoot(JSFunctionData data) {
      data.setRootNode(root(data, JSFunctionData.Target.Call));
    }

    @Override
    public void initializeCallTarget(
        JSFunctionData data, JSFunctionData.Target target, CallTarget rootTarget) {
      switch (target) {
        case Call -> data.setCallTarget(rootTarget);
        case Construct -> data.setConstructTarget(root(data, target).getCallTarget());
        case ConstructNewTarget -> data.setConstructNewTarget(root(data, target).getCallTarget());
      }
    }
  }
}
