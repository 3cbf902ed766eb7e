package dev.gangway.internal.napi;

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
final class PropertyKey {
  /** Names that come and go, as in an object used as a map, never get this far. */
  private static final int USES_BEFORE_CACHING = 3;

  final TruffleString string;
  private final JSContext context;
  private final Caches caches;
  private int uses;
  private @Nullable PropertyGetNode getter;
  private @Nullable PropertySetNode setter;
  private @Nullable PropertySetNode adder;

  PropertyKey(TruffleString string, JSContext context, Caches caches) {
    this.string = string;
    this.context = context;
    this.caches = caches;
  }

  boolean isUsedAsMuchAs(PropertyKey other) {
    return uses >= other.uses;
  }

  Object get(JSObject object) {
    if (getter == null) {
      if (!deservesCache()) {
        return JSObject.get(object, string);
      }
      getter = caches.adopt(PropertyGetNode.create(string, context));
    }
    return getter.getValue(object);
  }

  void set(JSObject object, Object value) {
    if (setter == null) {
      if (!deservesCache()) {
        JSObject.set(object, string, value);
        return;
      }
      setter = caches.adopt(PropertySetNode.create(string, false, context, false));
    }
    setter.setValue(object, value);
  }

  /**
   * Defines a writable, enumerable and configurable property, if that only adds to a plain object.
   *
   * @return false if it did nothing
   */
  boolean add(JSObject object, Object value) {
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
          caches.adopt(
              PropertySetNode.createImpl(
                  string, false, context, false, true, JSAttributes.getDefault()));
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
