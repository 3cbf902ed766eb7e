package dev.gangway.internal.napi.objects;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.access.PropertyGetNode;
import com.oracle.truffle.js.nodes.access.PropertySetNode;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSShape;
import org.jspecify.annotations.Nullable;

/** One property name, with the inline caches for what addons do with it. */
public final class PropertyKey {
  /** Names that come and go, as in an object used as a map, never get this far. */
  private static final int USES_BEFORE_CACHING = 3;

  /** The node under which the inline caches hang. */
  public interface Parent {
    JSContext context();

    /** Gives a node the parent that it needs, without keeping it alive. */
    <T extends Node> T adopt(T node);
  }

  public final TruffleString string;
  private final Parent parent;
  private int uses;
  private @Nullable PropertyGetNode getter;
  private @Nullable PropertySetNode setter;
  private @Nullable PropertySetNode adder;

  public PropertyKey(TruffleString string, Parent parent) {
    this.string = string;
    this.parent = parent;
  }

  public boolean isUsedAsMuchAs(PropertyKey other) {
    return uses >= other.uses;
  }

  public Object get(JSObject object) {
    if (getter == null) {
      if (!deservesCache()) {
        return JSObject.get(object, string);
      }
      getter = parent.adopt(PropertyGetNode.create(string, parent.context()));
    }
    return getter.getValue(object);
  }

  public void set(JSObject object, Object value) {
    if (setter == null) {
      if (!deservesCache()) {
        JSObject.set(object, string, value);
        return;
      }
      setter = parent.adopt(PropertySetNode.create(string, false, parent.context(), false));
    }
    setter.setValue(object, value);
  }

  /**
   * Defines a writable, enumerable and configurable property, if that only adds to a plain object.
   *
   * @return false if it did nothing
   */
  public boolean add(JSObject object, Object value) {
    if (!JSOrdinary.isJSOrdinaryObject(object)
        || !JSShape.isExtensible(object.getShape())
        || object.getShape().hasProperty(string)) {
      return false;
    }
    if (adder == null) {
      if (!deservesCache()) {
        return false;
      }
      adder =
          parent.adopt(
              PropertySetNode.createImpl(
                  string, false, parent.context(), false, true, JSAttributes.getDefault()));
    }
    adder.setValue(object, value);
    return true;
  }

  /** The caches are for names. A key that may be an index needs the general route. */
  private boolean deservesCache() {
    uses = Math.min(uses + 1, USES_BEFORE_CACHING);
    if (uses < USES_BEFORE_CACHING || string.isEmpty()) {
      return false;
    }
    char first = Strings.charAt(string, 0);
    return first != '-' && (first < '0' || first > '9');
  }
}
