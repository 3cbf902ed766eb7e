package dev.gangway.internal.engine;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import java.util.Collection;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/**
 * One JavaScript realm, entered on the thread that opens it and used only there.
 *
 * <p>A JavaScript value is an {@code Object}; see {@link Values}. Methods that take values also
 * take Java strings, numbers and null. What JavaScript throws arrives as an unchecked exception;
 * see {@link Thrown}. Nothing here runs microtasks except {@link #runMicrotasks}.
 */
public final class Js implements AutoCloseable {
  private final Context polyglot;
  private final JSRealm realm;
  private final JSContext context;

  /** Opens a realm from a builder that {@link Engines#contextBuilder} returned. */
  public Js(Context.Builder builder) {
    polyglot = EngineShutdownHook.without(builder::build);
    realm = JavaScriptLanguage.getJSRealm(polyglot);
    context = realm.getContext();
    polyglot.enter();
    BufferBuiltins.install(context);
    // Otherwise GraalJS runs microtasks whenever an interop call returns.
    realm.getAgent().interopBoundaryEnter();
  }

  public Context polyglot() {
    return polyglot;
  }

  public JSRealm realm() {
    return realm;
  }

  /** Takes null for the JVM's zone. */
  public void setTimeZone(@Nullable String name) {
    realm().setLocalTimeZone(name);
  }

  public JSContext context() {
    return context;
  }

  public Object global() {
    return realm.getGlobalObject();
  }

  public Object newObject() {
    return JSOrdinary.create(context, realm);
  }

  public Object newArray(Collection<?> elements) {
    return JSArray.createConstant(context, realm, Values.allOf(elements.toArray()));
  }

  /** Returns a function, not a constructor, that runs {@code body}. */
  public Object newFunction(String name, HostFunction body) {
    HostFunctionRoot root = new HostFunctionRoot(context.getLanguage(), name, body);
    return JSFunction.create(
        realm,
        JSFunctionData.createCallOnly(context, root.getCallTarget(), 0, Values.string(name)));
  }

  /** Reads {@code object[key]}, where the key is a string, an integer or a symbol. */
  public Object get(Object object, Object key) {
    JSDynamicObject target = (JSDynamicObject) JSRuntime.toObject(object);
    return key instanceof Integer index
        ? JSObject.get(target, index.longValue())
        : JSObject.get(target, Values.of(key));
  }

  /** Assigns {@code object[key]} as sloppy code does. */
  public void set(Object object, Object key, @Nullable Object value) {
    JSDynamicObject target = (JSDynamicObject) JSRuntime.toObject(object);
    if (key instanceof Integer index) {
      JSObject.set(target, index.longValue(), Values.of(value));
    } else {
      JSObject.set(target, Values.of(key), Values.of(value));
    }
  }

  /** Adds an own property, whatever the name: {@code __proto__} and setters get no say. */
  public void define(Object object, String name, @Nullable Object value) {
    JSRuntime.createDataProperty((JSObject) object, Values.string(name), Values.of(value));
  }

  public Object functionPrototype() {
    return realm.getFunctionPrototype();
  }

  /** Returns the Java object behind a value that came from {@code Java.type}, or null. */
  public @Nullable Object hostObject(Object value) {
    return realm.getEnv().isHostObject(value) ? realm.getEnv().asHostObject(value) : null;
  }

  /** Returns the elements of an array or of anything else with a length. */
  public Object[] elements(Object array) {
    Object[] elements = new Object[JSRuntime.toInt32(get(array, "length"))];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = get(array, i);
    }
    return elements;
  }

  public Object call(Object function, @Nullable Object receiver, @Nullable Object... arguments) {
    return JSRuntime.call(function, Values.of(receiver), Values.allOf(arguments));
  }

  /** Calls {@code object[method](...arguments)}. */
  public Object invoke(Object object, String method, @Nullable Object... arguments) {
    return call(get(object, method), object, arguments);
  }

  public Object construct(Object constructor, @Nullable Object... arguments) {
    return JSRuntime.construct(constructor, Values.allOf(arguments));
  }

  /** Runs {@code code} as a script in the global scope and returns its completion value. */
  public Object evaluate(String code, String fileName) {
    Source source = Source.newBuilder(JavaScriptLanguage.ID, code, fileName).build();
    return context.getEvaluator().parseScript(context, source).run(realm);
  }

  public void runMicrotasks() {
    realm.getAgent().processAllPromises(true);
  }

  /** Makes the realm's thread run {@code action} at its next safepoint. Safe on any thread. */
  public void interrupt(Thread realmThread, Runnable action) {
    var unused = visit(realmThread, _ -> action.run());
  }

  /** Runs on a realm's thread, in the middle of a script. */
  @FunctionalInterface
  public interface Visitor {
    void visit(@Nullable Node location);
  }

  /** Like {@link #interrupt}, for an action that needs to know where the script is. */
  public Future<Void> visit(Thread realmThread, Visitor visitor) {
    return realm
        .getEnv()
        .submitThreadLocal(
            new Thread[] {realmThread},
            new ThreadLocalAction(true, false) {
              @Override
              protected void perform(Access access) {
                visitor.visit(access.getLocation());
              }
            });
  }

  @Override
  public void close() {
    polyglot.leave();
    polyglot.close();
  }
}
