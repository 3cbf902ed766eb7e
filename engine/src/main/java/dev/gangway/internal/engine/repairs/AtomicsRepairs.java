package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.ScriptHost;
import dev.gangway.internal.engine.Values;
import java.util.function.BiFunction;

/** Replaces the functions of a realm's {@code Atomics} that GraalJS gets wrong. */
public final class AtomicsRepairs {
  private AtomicsRepairs() {}

  /** Call this before any of the program's code has seen the global object. */
  public static void install(ScriptHost host, Object global) {
    Js js = host.js();
    Object atomics = js.get(global, "Atomics");
    replace(
        js,
        atomics,
        "notify",
        (notify, args) -> js.call(notify, null, args.get(0), args.get(1), count(js, args.get(2))));
    replace(
        js,
        atomics,
        "waitAsync",
        (waitAsync, args) ->
            js.invoke(
                host.requireBuiltin("internal/timers/wait-async.js"),
                "waitAsync",
                waitAsync,
                args.get(0),
                args.get(1),
                args.get(2),
                args.get(3)));
  }

  /** GraalJS takes the count modulo 2^32, so Infinity wakes nobody. Java's cast saturates. */
  private static Object count(Js js, Object given) {
    if (Values.isUndefined(given)) {
      return given;
    } else if (Values.isNumber(given)) {
      return (int) Values.toDouble(given);
    }
    // Any other conversion may throw or run a script, and must follow the checks of the array.
    Object later = JSOrdinary.createWithNullPrototype(js.context());
    js.set(later, "valueOf", js.newFunction("valueOf", _ -> (int) JSRuntime.toDouble(given)));
    return later;
  }

  private static void replace(
      Js js, Object atomics, String name, BiFunction<Object, Arguments, Object> body) {
    var original = (JSDynamicObject) js.get(atomics, name);
    var repaired = (JSDynamicObject) js.newFunction(name, args -> body.apply(original, args));
    JSObject.setPrototype(repaired, JSObject.getPrototype(original));
    JSObject.defineOwnProperty(
        repaired,
        Values.string("length"),
        PropertyDescriptor.createData(js.get(original, "length")));
    js.set(atomics, name, repaired);
  }
}
