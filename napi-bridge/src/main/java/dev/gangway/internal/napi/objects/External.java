package dev.gangway.internal.napi.objects;

import com.oracle.truffle.api.object.Shape;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSNonProxyObject;
import com.oracle.truffle.js.runtime.objects.Null;

/** What {@code napi_create_external} returns: a pointer that looks like an empty object. */
public final class External extends JSNonProxyObject {
  private static final JSNonProxy KIND = new JSNonProxy() {};

  public final long pointer;

  public External(Shape shape, long pointer) {
    super(shape, Null.instance);
    this.pointer = pointer;
  }

  public static Shape newShape(JSContext context) {
    return context.makeEmptyShapeWithNullPrototype(KIND);
  }

  @Override
  public TruffleString getClassName() {
    return JSOrdinary.CLASS_NAME;
  }
}
