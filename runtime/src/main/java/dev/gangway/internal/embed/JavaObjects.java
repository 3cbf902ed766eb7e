package dev.gangway.internal.embed;

import dev.gangway.internal.embed.types.CheckedFailure;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.embed.types.ValueTypes;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Thrown;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Lets scripts call Java: a lambda as a function, and an object through its methods. */
final class JavaObjects {
  private final Session session;

  /** One function for each callback, so that a listener that was added can be removed. */
  private final Map<Object, Map<Method, WeakReference<Object>>> callbacks = new WeakHashMap<>();

  JavaObjects(Session session) {
    this.session = session;
  }

  /**
   * Returns null unless the value is a lambda, or is declared as an interface. A UUID and the like
   * are values even when declared as {@code Comparable}.
   */
  @Nullable Object wrap(Object value, Type declared) {
    Class<?> type = value.getClass();
    boolean isLambda = type.isSynthetic() && type.getInterfaces().length > 0;
    Type face =
        Types.raw(declared).isInterface() && Types.raw(declared).isInstance(value)
            ? declared
            : isLambda || (type.isAnonymousClass() && type.getInterfaces().length == 1)
                ? type.getGenericInterfaces()[0]
                : null;
    if (face == null || (!isLambda && Types.isJdk(type) && ValueTypes.formOf(value) != null)) {
      return null;
    }
    Object wrapped = wrapAs(value, face);
    return Types.isIterable(Types.raw(face))
        ? JavaStreams.of(session).makeIterable(wrapped, value, face)
        : wrapped;
  }

  private Object wrapAs(Object value, Type face) {
    Method method = Types.singleMethod(Types.raw(face));
    if (method == null) {
      return expose(value, face);
    }
    Map<Method, WeakReference<Object>> functions =
        callbacks.computeIfAbsent(value, _ -> new HashMap<>());
    WeakReference<Object> known = functions.get(method);
    Object function = known == null ? null : known.get();
    if (function == null) {
      function = function(method.getName(), value, face, List.of(method));
      functions.put(method, new WeakReference<>(function));
    }
    return function;
  }

  /** Returns an object with the public instance methods of {@code type}. */
  Object expose(Object target, Type type) {
    Map<String, List<Method>> byName = new TreeMap<>();
    for (Method method : Types.raw(type).getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())
          && !method.isBridge()
          && !Types.isOfObject(method)) {
        byName
            .computeIfAbsent(Types.jsName(method, method.getName()), _ -> new ArrayList<>())
            .add(method);
      }
    }
    Object object = session.js.newObject();
    byName.forEach(
        (name, methods) -> session.js.define(object, name, function(name, target, type, methods)));
    return object;
  }

  private Object function(String name, Object target, Type owner, List<Method> methods) {
    // Reflection's order is unspecified, and the choice among overloads must not be.
    List<Method> overloads =
        methods.stream()
            .map(Types::accessible)
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    // Some packages read a callback's length to learn what to pass it.
    int length =
        overloads.stream()
            .mapToInt(one -> one.getParameterCount() - (one.isVarArgs() ? 1 : 0))
            .min()
            .orElse(0);
    return session.helper(
        "withLength",
        session.js.newFunction(name, arguments -> call(name, target, owner, overloads, arguments)),
        length);
  }

  private @Nullable Object call(
      String name, Object target, Type owner, List<Method> overloads, Arguments arguments) {
    List<Method> candidates =
        overloads.size() == 1
            ? overloads
            : new Overloads(session).rank(overloads, owner, arguments);
    String problem = null;
    for (Method method : candidates) {
      @Nullable Object[] values;
      try {
        values = session.futures.withoutLimit(() -> convert(arguments, method, owner));
      } catch (ClassCastException mismatch) {
        problem = problem == null ? mismatch.getMessage() : problem;
        continue;
      }
      return invoke(method, target, owner, values);
    }
    throw Thrown.typeError("ERR_INVALID_ARG_TYPE", name + ": " + problem);
  }

  private @Nullable Object[] convert(Arguments arguments, Method method, Type owner) {
    Type[] types = method.getGenericParameterTypes();
    @Nullable Object[] values = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      boolean isRest = method.isVarArgs() && i == types.length - 1;
      Object argument = isRest ? session.js.newArray(List.of(arguments.from(i))) : arguments.get(i);
      values[i] = session.toJava.convert(argument, Types.resolve(types[i], owner));
    }
    return values;
  }

  /** Whatever the callback did, a runtime that is stopping runs no more of its script. */
  private @Nullable Object callBack(Method method, Object target, @Nullable Object[] values)
      throws IllegalAccessException, InvocationTargetException {
    session.unwindIfStopping();
    try {
      return method.invoke(target, values);
    } finally {
      session.instance.clearInterrupt();
      session.unwindIfStopping();
    }
  }

  private @Nullable Object invoke(
      Method method, Object target, Type owner, @Nullable Object[] values) {
    Throwable failure;
    try {
      Object result = callBack(method, target, values);
      return method.getReturnType() == void.class
          ? null
          : session.toJs.convert(result, Types.resolve(method.getGenericReturnType(), owner));
    } catch (InvocationTargetException e) {
      failure = Objects.requireNonNullElse(e.getCause(), e);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      failure = e;
    }
    throw Thrown.exception(
        session.failures.toJs(
            failure instanceof CheckedFailure wrapper
                ? wrapper.getUndeclaredThrowable()
                : failure));
  }
}
