package dev.gangway.internal.embed.types;

import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a type that cannot work at all, and warns of the members that cannot in one that can.
 * Safe on any thread.
 */
public final class BindingCheck {
  /** An application may start many runtimes, and needs to hear of each type once. */
  private static final Set<Class<?>> WARNED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final @Nullable Converters converters;
  private final System.@Nullable Logger logger;

  /** Why each type that has been looked at is refused; empty if it is not. */
  private final Map<Class<?>, String> refusals = Collections.synchronizedMap(new WeakHashMap<>());

  public BindingCheck(@Nullable Converters converters, System.@Nullable Logger logger) {
    this.converters = converters;
    this.logger = logger;
  }

  /** Checks a type that the application has asked for by name. */
  public void require(Class<?> type) {
    String refusal = review(type);
    if (!refusal.isEmpty()) {
      throw type.isInterface() && !type.isSealed()
          ? new IllegalArgumentException(refusal)
          : new ClassCastException(refusal);
    }
  }

  /** Checks an interface that a call has come upon. The caller may have no use for it. */
  public void notice(Class<?> type) {
    String refusal = review(type);
    if (!refusal.isEmpty()) {
      warn(type, refusal);
    }
  }

  private String review(Class<?> type) {
    String refusal = refusals.get(type);
    if (refusal == null) {
      try {
        refusal = inspect(type);
      } catch (LinkageError | TypeNotPresentException optionalDependency) {
        // It may be named only by members that the application never uses.
        refusal = "";
      }
      refusals.put(type, refusal);
    }
    return refusal;
  }

  private String inspect(Class<?> type) {
    Convertibility results = new Convertibility(converters, true);
    Convertibility arguments = new Convertibility(converters, false);
    String own = results.problemOf(type);
    if (own != null) {
      return own;
    }
    List<String> problems = new ArrayList<>();
    if (type.isInterface()
        && !Types.isJdk(type)
        && (converters == null || converters.find(type, null) == null)) {
      List<Method> methods = Types.abstractMethods(type);
      for (Method method : methods) {
        String problem = problemOfArguments(method, type, arguments);
        problem = problem != null ? problem : problemOfResult(method, type, results);
        if (problem != null) {
          problems.add(problem);
        }
      }
      Collections.sort(problems);
      if (!problems.isEmpty() && problems.size() == methods.size()) {
        return "No method of " + type.getName() + " can work.\n" + String.join("\n", problems);
      }
    }
    problems.addAll(arguments.partial);
    problems.addAll(results.partial);
    if (!problems.isEmpty()) {
      warn(type, "Parts of " + type.getName() + " cannot work.\n" + String.join("\n", problems));
    }
    return "";
  }

  private void warn(Class<?> type, String message) {
    if (WARNED.add(type)) {
      (logger != null ? logger : System.getLogger("dev.gangway")).log(Level.WARNING, message);
    }
  }

  /** Gives a conversion's failure the words of the warning about its method, if there was one. */
  public RuntimeException explain(RuntimeException failure, Method method, Type owner) {
    boolean isResult = failure instanceof ClassCastException;
    Convertibility types = new Convertibility(converters, isResult);
    String problem =
        isResult ? problemOfResult(method, owner, types) : problemOfArguments(method, owner, types);
    if (problem == null) {
      return failure;
    }
    return isResult
        ? Mismatches.causedBy(problem, failure)
        : new IllegalArgumentException(problem, failure);
  }

  private static @Nullable String problemOfArguments(
      Method method, Type owner, Convertibility types) {
    Type[] parameters = method.getGenericParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      String problem = types.problemOf(Types.resolve(parameters[i], owner));
      if (problem != null) {
        return "Parameter " + (i + 1) + " of " + nameOf(method, owner) + ": " + problem;
      }
    }
    return null;
  }

  private static @Nullable String problemOfResult(Method method, Type owner, Convertibility types) {
    String problem = types.problemOf(Types.resolve(method.getGenericReturnType(), owner));
    return problem == null ? null : "The result of " + nameOf(method, owner) + ": " + problem;
  }

  private static String nameOf(Method method, Type owner) {
    return Types.raw(owner).getSimpleName() + "." + method.getName();
  }
}
