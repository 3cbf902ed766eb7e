package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSShape;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Napi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Listing an object's keys. */
final class PropertyNamesApi {
  private PropertyNamesApi() {}

  static void getPropertyNames(Env env, long handle, long result) {
    JSDynamicObject object = env.object(handle);
    List<TruffleString> names = namesFromShapes(object);
    if (names != null) {
      env.give(result, env.js.newArray(names));
      return;
    }
    giveNames(
        env,
        object,
        Napi.napi_key_include_prototypes,
        Napi.napi_key_enumerable | Napi.napi_key_skip_symbols,
        Napi.napi_key_numbers_to_strings,
        result);
  }

  /** Returns null unless the engine's cached lists will do, as for most plain objects. */
  private static @Nullable List<TruffleString> namesFromShapes(JSDynamicObject object) {
    List<TruffleString> names = ownNamesFromShape(object);
    if (names == null) {
      return null;
    }
    for (JSDynamicObject link = JSObject.getPrototype(object);
        link != Null.instance;
        link = JSObject.getPrototype(link)) {
      List<TruffleString> inherited = ownNamesFromShape(link);
      if (inherited == null || !inherited.isEmpty()) {
        return null;
      }
    }
    return names;
  }

  private static @Nullable List<TruffleString> ownNamesFromShape(JSDynamicObject object) {
    return JSObject.getJSClass(object).hasOnlyShapeProperties(object)
        ? JSShape.getEnumerablePropertyNames(object.getShape())
        : null;
  }

  static void getAllPropertyNames(
      Env env, long handle, int mode, int filter, int conversion, long result) {
    giveNames(env, env.object(handle), mode, filter, conversion, result);
  }

  private static void giveNames(
      Env env, JSDynamicObject object, int mode, int filter, int conversion, long result) {
    boolean ownOnly = mode == Napi.napi_key_own_only;
    boolean keepNumbers = conversion == Napi.napi_key_keep_numbers;
    Status.INVALID_ARG.unless(ownOnly || mode == Napi.napi_key_include_prototypes);
    Status.INVALID_ARG.unless(keepNumbers || conversion == Napi.napi_key_numbers_to_strings);

    List<Object> names = new ArrayList<>();
    // A key that the filter rejects still hides the same key further up.
    Set<Object> met = new HashSet<>();
    int depthLimit = env.js.context().getLanguageOptions().maxPrototypeChainLength();
    for (int depth = 0; object != Null.instance; depth++) {
      if (depth > depthLimit) {
        throw Errors.createRangeErrorStackOverflow();
      }
      for (Object key : JSObject.ownPropertyKeys(object)) {
        if (met.add(key) && passes(object, key, filter)) {
          names.add(keepNumbers ? numberIfIndex(key) : key);
        }
      }
      object = ownOnly ? Null.instance : JSObject.getPrototype(object);
    }
    env.give(result, env.js.newArray(names));
  }

  private static boolean passes(JSDynamicObject object, Object key, int filter) {
    int skipKind = key instanceof Symbol ? Napi.napi_key_skip_symbols : Napi.napi_key_skip_strings;
    int wanted = filter & Napi.napi_key_enumerable;
    // V8 asks a proxy about nothing but enumerability.
    if (!JSProxy.isJSProxy(object)) {
      wanted |= filter & (Napi.napi_key_writable | Napi.napi_key_configurable);
    }
    if ((filter & skipKind) != 0 || wanted == 0) {
      return (filter & skipKind) == 0;
    }
    PropertyDescriptor property = JSObject.getOwnProperty(object, key);
    if (property == null) {
      return false;
    }
    int held =
        (property.getIfHasWritable(true) ? Napi.napi_key_writable : 0)
            | (property.getEnumerable() ? Napi.napi_key_enumerable : 0)
            | (property.getConfigurable() ? Napi.napi_key_configurable : 0);
    return (held & wanted) == wanted;
  }

  private static Object numberIfIndex(Object key) {
    return key instanceof TruffleString text && JSRuntime.isArrayIndexString(text)
        ? JSRuntime.toNumber(text)
        : key;
  }
}
