package dev.gangway.internal.engine.values;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArgumentsArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSAsyncGeneratorObject;
import com.oracle.truffle.js.runtime.builtins.JSBigIntObject;
import com.oracle.truffle.js.runtime.builtins.JSBooleanObject;
import com.oracle.truffle.js.runtime.builtins.JSCollectionIteratorObject;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSGeneratorObject;
import com.oracle.truffle.js.runtime.builtins.JSMapIteratorObject;
import com.oracle.truffle.js.runtime.builtins.JSMapObject;
import com.oracle.truffle.js.runtime.builtins.JSModuleNamespaceObject;
import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.builtins.JSNumberObject;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.builtins.JSRegExpObject;
import com.oracle.truffle.js.runtime.builtins.JSSetIteratorObject;
import com.oracle.truffle.js.runtime.builtins.JSSetObject;
import com.oracle.truffle.js.runtime.builtins.JSSharedArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSStringObject;
import com.oracle.truffle.js.runtime.builtins.JSSymbolObject;
import com.oracle.truffle.js.runtime.builtins.JSWeakMapObject;
import com.oracle.truffle.js.runtime.builtins.JSWeakSetObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.util.JSHashMap;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the internal slots of values, without running any of their JavaScript. */
public final class ValueInternals {
  private enum Kind {
    Arguments,
    ArrayBuffer,
    BigInt,
    Boolean,
    DataView,
    Date,
    Error,
    Generator,
    Map,
    MapIterator,
    Module,
    Number,
    Other,
    Promise,
    Proxy,
    RegExp,
    Set,
    SetIterator,
    SharedArrayBuffer,
    String,
    Symbol,
    WeakMap,
    WeakSet;

    @SuppressWarnings("ImmutableEnumChecker") // TruffleString only caches its hash.
    final TruffleString label = Values.string(name());
  }

  private final Js js;

  public ValueInternals(Js js) {
    this.js = js;
  }

  /** Names the built-in class whose slots an object has, whatever its prototype says. */
  public static Object kindOf(Object value) {
    return classify(value).label;
  }

  // A pattern switch would spin a class at run time, which start-up cannot afford.
  private static Kind classify(Object value) {
    if (!(value instanceof JSObject)) return Kind.Other;
    if (value instanceof JSErrorObject) return Kind.Error;
    if (value instanceof JSPromiseObject) return Kind.Promise;
    if (value instanceof JSArrayBufferObject) {
      return JSSharedArrayBuffer.isJSSharedArrayBuffer(value)
          ? Kind.SharedArrayBuffer
          : Kind.ArrayBuffer;
    }
    if (value instanceof JSDateObject) return Kind.Date;
    if (value instanceof JSRegExpObject) return Kind.RegExp;
    if (value instanceof JSMapObject) return Kind.Map;
    if (value instanceof JSSetObject) return Kind.Set;
    if (value instanceof JSProxyObject) return Kind.Proxy;
    if (value instanceof JSDataViewObject) return Kind.DataView;
    if (value instanceof JSWeakMapObject) return Kind.WeakMap;
    if (value instanceof JSWeakSetObject) return Kind.WeakSet;
    if (value instanceof JSMapIteratorObject) return Kind.MapIterator;
    if (value instanceof JSSetIteratorObject) return Kind.SetIterator;
    if (value instanceof JSGeneratorObject) return Kind.Generator;
    if (value instanceof JSAsyncGeneratorObject) return Kind.Generator;
    if (value instanceof JSModuleNamespaceObject) return Kind.Module;
    if (value instanceof JSNumberObject) return Kind.Number;
    if (value instanceof JSStringObject) return Kind.String;
    if (value instanceof JSBooleanObject) return Kind.Boolean;
    if (value instanceof JSBigIntObject) return Kind.BigInt;
    if (value instanceof JSSymbolObject) return Kind.Symbol;
    return JSArgumentsArray.isJSArgumentsObject(value) ? Kind.Arguments : Kind.Other;
  }

  public static boolean isAsyncFunction(Object value) {
    return value instanceof JSFunctionObject function
        && !function.getFunctionData().isBound()
        && function.getFunctionData().isAsync();
  }

  public static boolean isGeneratorFunction(Object value) {
    return value instanceof JSFunctionObject function && function.getFunctionData().isGenerator();
  }

  /** Returns {@code [state, result]}: 0 is pending, 1 fulfilled, 2 rejected. */
  public @Nullable Object promiseDetails(Object value) {
    return value instanceof JSPromiseObject promise
        ? js.newArray(Arrays.asList(promise.getPromiseState(), promise.getPromiseResult()))
        : null;
  }

  /** Returns {@code [target, handler]}, both null once the proxy is revoked. */
  public @Nullable Object proxyDetails(Object value) {
    if (!(value instanceof JSProxyObject proxy)) {
      return null;
    }
    Object target = JSProxy.isRevoked(proxy) ? Values.NULL : proxy.getProxyTarget();
    return js.newArray(List.of(target, proxy.getProxyHandler()));
  }

  /**
   * Returns {@code [items, arePairs]} for what a Map or Set iterator has yet to give, without
   * advancing it. Pairs lie flat: key, value, key, value.
   */
  public Object remainingEntries(Object value) {
    List<Object> items = new ArrayList<>();
    boolean arePairs = false;
    if (value instanceof JSCollectionIteratorObject iterator) {
      int kind = iterator.getIterationKind();
      arePairs = kind == JSRuntime.ITERATION_KIND_KEY_PLUS_VALUE;
      boolean isSet = iterator instanceof JSSetIteratorObject;
      boolean isDone = Values.isUndefined(iterator.getIteratedObject());
      JSHashMap.Cursor cursor = iterator.getNextIndex().copy();
      while (!isDone && cursor.advance()) {
        if ((kind & JSRuntime.ITERATION_KIND_KEY) != 0) {
          items.add(cursor.getKey());
        }
        if ((kind & JSRuntime.ITERATION_KIND_VALUE) != 0) {
          items.add(isSet ? cursor.getKey() : cursor.getValue());
        }
      }
    }
    return js.newArray(List.of(js.newArray(items), arePairs));
  }

  /** Returns the own keys of an array or typed array without listing its elements. */
  public Object nonIndexKeys(Object value) {
    List<Object> names = new ArrayList<>();
    List<Object> symbols = new ArrayList<>();
    List<Object> keys =
        value instanceof JSProxyObject proxy
            ? JSObject.ownPropertyKeys(proxy)
            : JSNonProxy.ordinaryOwnPropertyKeys((JSDynamicObject) value);
    for (Object key : keys) {
      if (Values.isSymbol(key)) {
        symbols.add(key);
      } else if (!JSRuntime.isArrayIndexString((TruffleString) key)) {
        names.add(key);
      }
    }
    names.addAll(symbols);
    return js.newArray(names);
  }
}
