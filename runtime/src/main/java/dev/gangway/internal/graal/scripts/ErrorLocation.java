package dev.gangway.internal.graal.scripts;

import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.GraalJSException.JSStackTraceElement;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.api.object.HiddenKey;
import org.jspecify.annotations.Nullable;

/**
 * The place in a script that an error points at.
 *
 * @param line counted from 1
 * @param column counted from 0
 * @param length how many characters to underline
 * @param text the whole line
 */
public record ErrorLocation(String file, int line, int column, int length, String text) {
  private static final HiddenKey KEY = new HiddenKey("location");

  static ErrorLocation of(SourceSection section) {
    int line = section.getStartLine();
    return new ErrorLocation(
        section.getSource().getName(),
        line,
        section.getStartColumn() - 1,
        section.getCharLength(),
        section.getSource().getCharacters(line).toString());
  }

  /** Returns where a syntax error is, or else the innermost frame outside the built-in modules. */
  public static @Nullable ErrorLocation of(Object error) {
    if (!(error instanceof JSObject object)) {
      return null;
    } else if (JSObjectUtil.getHiddenProperty(object, KEY) instanceof ErrorLocation known) {
      return known;
    }
    GraalJSException exception = JSError.getException(object);
    if (exception == null) {
      return null;
    }
    for (JSStackTraceElement frame : exception.getJSStackTrace()) {
      String file = frame.getFileName().toJavaStringUncached();
      if (frame.getLineNumber() > 0
          && !frame.isPromiseAll()
          && !file.startsWith("node:")
          && !file.equals(JSFunction.BUILTIN_SOURCE_NAME)) {
        String text = frame.getLine().toJavaStringUncached();
        return new ErrorLocation(file, frame.getLineNumber(), frame.getColumnNumber() - 1, 1, text);
      }
    }
    return null;
  }

  void attachTo(GraalJSException exception) {
    JSObjectUtil.putHiddenProperty((JSObject) exception.getErrorObject(), KEY, this);
  }
}
