package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.GraalJSException.JSStackTraceElement;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes {@code error.stack}, and the call sites that {@code Error.prepareStackTrace} receives. */
final class StackTraces {
  private static final HiddenKey ADAPTED = new HiddenKey("adapted");

  private StackTraces() {}

  static Object prepare(Js js, JSRealm realm, Object error, Object callSites) {
    Object custom = customFormatter(js, realm);
    // A context without a formatter of its own uses the main one.
    custom = Values.isFunction(custom) ? custom : customFormatter(js, js.realm());
    if (Values.isFunction(custom)) {
      adaptCallSites(js, realm.getCallSitePrototype());
      return js.call(custom, realm.getErrorConstructor(JSErrorType.Error), error, callSites);
    }
    StringBuilder stack = new StringBuilder(heading(js, error));
    for (Object callSite : js.elements(callSites)) {
      StackFrame frame = frameOf(callSite);
      if (!frame.isModuleStarter()) {
        stack.append("\n    at ").append(frame);
      }
    }
    return Values.string(stack.toString());
  }

  private static Object customFormatter(Js js, JSRealm realm) {
    return js.get(realm.getErrorConstructor(JSErrorType.Error), JSError.PREPARE_STACK_TRACE_NAME);
  }

  private static String heading(Js js, Object error) {
    String name = textOr(js.get(error, JSError.NAME), "Error");
    String message = textOr(js.get(error, JSError.MESSAGE), "");
    return name.isEmpty() || message.isEmpty() ? name + message : name + ": " + message;
  }

  private static String textOr(Object value, String absent) {
    return Values.isUndefined(value) ? absent : Values.toJavaString(value);
  }

  private static StackFrame frameOf(Object callSite) {
    if (callSite instanceof JSObject object
        && JSObjectUtil.getHiddenProperty(object, JSError.STACK_TRACE_ELEMENT_PROPERTY_NAME)
            instanceof JSStackTraceElement element) {
      return new StackFrame(element);
    }
    throw Errors.createTypeError("Expected CallSite as receiver");
  }

  private static void adaptCallSites(Js js, JSDynamicObject prototype) {
    if (JSObjectUtil.getHiddenProperty(prototype, ADAPTED) != null) {
      return;
    }
    JSObjectUtil.putHiddenProperty(prototype, ADAPTED, true);
    define(js, prototype, "getFileName", StackFrame::file);
    define(js, prototype, "getScriptNameOrSourceURL", StackFrame::file);
    define(js, prototype, "getLineNumber", StackFrame::line);
    define(js, prototype, "getColumnNumber", StackFrame::column);
    define(js, prototype, "getEnclosingLineNumber", StackFrame::enclosingLine);
    define(js, prototype, "getEnclosingColumnNumber", StackFrame::enclosingColumn);
    define(js, prototype, "getTypeName", StackFrame::typeName);
    define(js, prototype, "toString", StackFrame::toString);
  }

  private static void define(
      Js js, JSDynamicObject prototype, String name, Function<StackFrame, @Nullable Object> read) {
    HostFunction method =
        args -> {
          Object value = read.apply(frameOf(args.receiver()));
          return value == null ? Values.NULL : value;
        };
    JSObjectUtil.defineDataProperty(
        js.context(),
        prototype,
        Values.string(name),
        js.newFunction(name, method),
        JSAttributes.getDefaultNotEnumerable());
  }
}
