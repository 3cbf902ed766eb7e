package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.JsException;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.embed.types.BindingCheck;
import dev.gangway.internal.embed.types.CheckedFailure;
import dev.gangway.internal.embed.types.TypeCache;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Thrown;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Implements a Java interface with the members of a JavaScript object. */
final class BoundInterface implements InvocationHandler {
  static final Object[] NO_ARGUMENTS = {};

  /** What each method of each interface does, worked out once. */
  private static final TypeCache<Map<Method, Member>> MEMBERS =
      new TypeCache<>(_ -> new ConcurrentHashMap<>());

  private final Handle target;
  private final Type type;
  private final Map<Method, Member> members;

  private BoundInterface(Handle target, Type type) {
    this.target = target;
    this.type = type;
    members = type instanceof Class<?> plain ? MEMBERS.get(plain) : new ConcurrentHashMap<>();
  }

  static Object bind(Handle target, Type type) {
    return proxy(Types.raw(type), new BoundInterface(target, type));
  }

  static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** Returns the JavaScript value behind a bound interface, or null for any other object. */
  static @Nullable Handle handleOf(@Nullable Object value) {
    return value != null
            && Proxy.isProxyClass(value.getClass())
            && Proxy.getInvocationHandler(value) instanceof BoundInterface bound
        ? bound.target
        : null;
  }

  static RuntimeException missing(Session session, Object object, String name) {
    return Thrown.exception(session.helper("missingMember", object, name));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> target.equals(handleOf(arguments[0]));
        case "hashCode" -> target.hashCode();
        default -> target.toString();
      };
    } else if (method.isDefault()) {
      return invokeDefault(proxy, method, arguments);
    }
    Member member = memberOf(method);
    return reporting(member.isAsync, () -> target.session.call(() -> apply(member, arguments)));
  }

  private Member memberOf(Method method) {
    Member member = members.get(method);
    if (member == null) {
      member = new Member(method, type);
      members.put(method, member);
    }
    return member;
  }

  /** Runs an abstract method, on the runtime's thread. */
  @Nullable Object apply(Method method, @Nullable Object[] arguments) {
    return apply(memberOf(method), arguments);
  }

  private @Nullable Object apply(Member member, @Nullable Object[] arguments) {
    try {
      return target.session.toJava.convert(member.apply(target, arguments), member.result);
    } catch (ClassCastException | IllegalArgumentException unconvertible) {
      BindingCheck check = target.session.bindingCheck();
      throw check == null ? unconvertible : check.explain(unconvertible, member.method, type);
    }
  }

  /** Makes a call, and reports its failure as a method of an interface should. */
  static @Nullable Object reporting(boolean isAsync, Supplier<@Nullable Object> call)
      throws Throwable {
    try {
      return call.get();
    } catch (CheckedFailure wrapper) {
      throw wrapper.getUndeclaredThrowable();
    } catch (JsException
        | RuntimeClosedException
        | CallTimeoutException
        | RejectedExecutionException failure) {
      // Callers of an asynchronous method expect failure in one place.
      if (isAsync) {
        return CompletableFuture.failedFuture(failure);
      }
      throw failure;
    }
  }

  /** {@link InvocationHandler#invokeDefault} refuses an interface that is not public. */
  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
    Class<?> owner = method.getDeclaringClass();
    if (Modifier.isPublic(owner.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(method, owner)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }
}
