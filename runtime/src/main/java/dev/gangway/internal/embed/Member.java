package dev.gangway.internal.embed;

import dev.gangway.JsNew;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method of a bound interface, and how it finds its JavaScript counterpart. */
final class Member {
  final Method method;
  final Type result;
  final boolean isAsync;

  private final String name;
  private final Object key;
  private final Type[] parameters;
  private final boolean spreadsLast;
  private final boolean constructs;

  /** Whether this may stand for the bound function itself. */
  private final boolean mayCallTarget;

  /** The property that a getter or setter falls back on, or null for another method. */
  private final @Nullable String property;

  Member(Method method, Type owner) {
    this.method = method;
    name = Types.jsName(method, method.getName());
    key = Values.of(name);
    result = Types.resolve(method.getGenericReturnType(), owner);
    isAsync = Types.isFuture(Types.raw(result));
    parameters =
        Stream.of(method.getGenericParameterTypes())
            .map(one -> Types.resolve(one, owner))
            .toArray(Type[]::new);
    spreadsLast = method.isVarArgs();
    constructs = method.isAnnotationPresent(JsNew.class);
    mayCallTarget =
        constructs
            || name.equals("call")
            || name.equals("apply")
            || Types.hasOneName(Types.raw(owner));
    property = propertyOf(name, parameters.length);
  }

  private static @Nullable String propertyOf(String name, int parameterCount) {
    for (String prefix :
        parameterCount == 0
            ? List.of("get", "is")
            : parameterCount == 1 ? List.of("set") : List.<String>of()) {
      int start = prefix.length();
      if (name.startsWith(prefix)
          && name.length() > start
          && Character.isUpperCase(name.charAt(start))) {
        return Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
      }
    }
    return null;
  }

  /** Runs on the runtime's thread. */
  Object apply(Handle target, @Nullable Object[] given) {
    Session session = target.session;
    Js js = session.js;
    Object object = target.value;
    Object[] arguments = convert(session, given);
    Object member = js.get(object, key);
    if (mayCallTarget && Values.isFunction(object) && lacksMember(js, member)) {
      return constructs ? construct(session, object, arguments) : js.call(object, null, arguments);
    } else if (Values.isFunction(member)) {
      return constructs
          ? construct(session, member, arguments)
          : js.call(member, object, arguments);
    } else if (parameters.length == 0 && !constructs && has(session, object, name)) {
      return member;
    } else if (property != null && has(session, object, property)) {
      return parameters.length == 0
          ? js.get(object, property)
          : session.helper("assign", object, property, arguments[0]);
    } else if (parameters.length == 0 && Types.raw(result) == Optional.class) {
      return Values.UNDEFINED;
    }
    throw BoundInterface.missing(session, object, name);
  }

  /** Every function has {@code apply} and {@code call}, but a Java method means neither by that. */
  private boolean lacksMember(Js js, Object member) {
    return Values.isUndefined(member) || member == js.get(js.functionPrototype(), key);
  }

  private static boolean has(Session session, Object object, String name) {
    return Values.isTruthy(session.helper("has", object, name));
  }

  private static Object construct(Session session, Object constructor, Object[] arguments) {
    return session.helper("construct", constructor, session.js.newArray(Arrays.asList(arguments)));
  }

  private Object[] convert(Session session, @Nullable Object[] given) {
    int fixed = spreadsLast ? given.length - 1 : given.length;
    Object rest =
        spreadsLast ? Objects.requireNonNullElseGet(given[fixed], () -> new Object[1]) : null;
    Object[] arguments = new Object[rest == null ? fixed : fixed + Array.getLength(rest)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          i < fixed
              ? session.toJs.convert(given[i], parameters[i])
              : session.toJs.convert(
                  Array.get(rest, i - fixed), Types.component(parameters[fixed]));
    }
    return arguments;
  }
}
