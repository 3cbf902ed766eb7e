package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Callee;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.env.NativeFunctions;
import dev.gangway.internal.napi.objects.PropertyKey;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_property_descriptor;
import org.jspecify.annotations.Nullable;

/** Defining functions, classes and properties. */
final class DefinitionsApi {
  private static final long DESCRIPTOR_SIZE = napi_property_descriptor.SIZE;

  private DefinitionsApi() {}

  /** A {@code napi_property_descriptor}. */
  private record Descriptor(long address) {
    long field(long offset) {
      return Memory.getLong(address + offset);
    }

    boolean has(int attribute) {
      return (Memory.getInt(address + napi_property_descriptor.ATTRIBUTES) & attribute) != 0;
    }

    long method() {
      return field(napi_property_descriptor.METHOD);
    }

    long value() {
      return field(napi_property_descriptor.VALUE);
    }

    long name() {
      return field(napi_property_descriptor.NAME);
    }

    @Nullable PropertyKey cachedKey(Env env) {
      long utf8 = field(napi_property_descriptor.UTF8NAME);
      if (utf8 != 0) {
        return env.runtime.keys.named(utf8);
      }
      Status.NAME_EXPECTED.unless(name() != 0);
      return env.runtime.keys.of(name());
    }

    /** Tells whether it describes a value with the attributes that an assignment gives. */
    boolean isLikeAssignment() {
      return value() != 0
          && method() == 0
          && field(napi_property_descriptor.GETTER) == 0
          && field(napi_property_descriptor.SETTER) == 0
          && has(Napi.napi_writable)
          && has(Napi.napi_enumerable)
          && has(Napi.napi_configurable);
    }
  }

  static void createFunction(
      Env env, long name, long length, long callback, long data, long result) {
    TruffleString text = name == 0 ? Strings.EMPTY_STRING : StringsApi.utf8(name, length);
    env.give(result, function(env, callback, data, text));
  }

  private static Object function(Env env, long callback, long data, TruffleString name) {
    return env.runtime.functions.create(
        new Callee(env, data, null), callback, name, NativeFunctions.Role.FUNCTION);
  }

  static void defineProperties(Env env, long handle, long count, long descriptors) {
    Status.INVALID_ARG.unless(count == 0 || descriptors != 0);
    JSObject object = env.object(handle);
    for (long i = 0; i < count; i++) {
      define(env, object, new Descriptor(descriptors + i * DESCRIPTOR_SIZE), null);
    }
  }

  static void defineClass(
      Env env,
      long name,
      long length,
      long callback,
      long data,
      long count,
      long descriptors,
      long result) {
    Status.INVALID_ARG.unless(count == 0 || descriptors != 0);
    Object brand = new Object();
    JSFunctionObject constructor =
        env.runtime.functions.create(
            new Callee(env, data, brand),
            callback,
            StringsApi.utf8(name, length),
            NativeFunctions.Role.CONSTRUCTOR);
    JSObject prototype = (JSObject) env.js.newObject();
    JSFunction.setClassPrototype(constructor, prototype);
    for (long i = 0; i < count; i++) {
      Descriptor descriptor = new Descriptor(descriptors + i * DESCRIPTOR_SIZE);
      if (descriptor.has(Napi.napi_static)) {
        define(env, constructor, descriptor, null);
      } else {
        define(env, prototype, descriptor, brand);
      }
    }
    if (!JSObject.hasOwnProperty(prototype, JSObject.CONSTRUCTOR)) {
      JSObjectUtil.putConstructorProperty(prototype, constructor);
    }
    env.give(result, constructor);
  }

  /** With a {@code brand}, the object is the prototype of that class. */
  private static void define(
      Env env, JSObject object, Descriptor descriptor, @Nullable Object brand) {
    PropertyKey cached = descriptor.cachedKey(env);
    if (cached != null
        && descriptor.isLikeAssignment()
        && cached.add(object, env.value(descriptor.value()))) {
      return;
    }
    Object key = cached != null ? cached.string : PropertiesApi.name(env, descriptor.name());
    PropertyDescriptor property = describe(env, key, descriptor, brand);
    property.setEnumerable(descriptor.has(Napi.napi_enumerable));
    property.setConfigurable(descriptor.has(Napi.napi_configurable));
    if (brand != null && JSObject.hasOwnProperty(object, key)) {
      // In a class a later descriptor replaces an earlier one, whatever that one allowed.
      DynamicObjectLibrary.getUncached().removeKey(object, key);
    }
    Status refusal =
        property.hasValue() && descriptor.method() != 0
            ? Status.GENERIC_FAILURE
            : Status.INVALID_ARG;
    try {
      refusal.unless(JSObject.defineOwnProperty(object, key, property));
    } catch (GraalJSException thrown) {
      // Node reports a trap's exception as such only for a plain value.
      boolean plain = property.hasValue() && descriptor.method() == 0;
      throw env.raise(thrown, plain ? Status.PENDING_EXCEPTION : refusal);
    }
  }

  private static PropertyDescriptor describe(
      Env env, Object key, Descriptor descriptor, @Nullable Object brand) {
    long data = descriptor.field(napi_property_descriptor.DATA);
    long getter = descriptor.field(napi_property_descriptor.GETTER);
    long setter = descriptor.field(napi_property_descriptor.SETTER);
    long value = descriptor.value();
    PropertyDescriptor property = PropertyDescriptor.createEmpty();
    if (getter != 0) {
      property.setGet(function(env, getter, data, Strings.EMPTY_STRING));
    }
    if (setter != 0) {
      property.setSet(function(env, setter, data, Strings.EMPTY_STRING));
    }
    if (property.isAccessorDescriptor()) {
      return property;
    }
    property.setWritable(descriptor.has(Napi.napi_writable));
    if (descriptor.method() == 0) {
      property.setValue(value == 0 ? Values.UNDEFINED : env.value(value));
    } else if (brand == null) {
      property.setValue(function(env, descriptor.method(), data, Strings.EMPTY_STRING));
    } else {
      TruffleString name = key instanceof TruffleString text ? text : Strings.EMPTY_STRING;
      property.setValue(
          env.runtime.functions.create(
              new Callee(env, data, brand),
              descriptor.method(),
              name,
              NativeFunctions.Role.METHOD));
    }
    return property;
  }
}
