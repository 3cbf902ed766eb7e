package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.GraalJSException.JSStackTraceElement;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import org.jspecify.annotations.Nullable;

/**
 * The place in a script that an error points at.
 *
 * @param line as reported, so counted from 1 and with node:vm's offset
 * @param text the whole line
 * @param column an index into the text
 * @param length how many characters to underline
 */
public record ErrorLocation(String file, int line, String text, int column, int length) {
  private static final HiddenKey KEY = new HiddenKey("location");

  static ErrorLocation at(Source source, int start, int length) {
    // The end of the text may lie on a line that the source does not count.
    String before = source.getCharacters().subSequence(0, start).toString();
    int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    String rest = source.getCharacters().toString().substring(lineStart);
    int line = (int) (before + "?").lines().count();
    return new ErrorLocation(
        source.getName(),
        line + Origin.of(source).lineOffset(),
        rest.lines().findFirst().orElse(""),
        start - lineStart,
        length);
  }

  /**
   * Returns where a syntax error is, or else the innermost frame outside the built-in modules. For
   * a value that is no Error, returns where it was thrown.
   */
  public static @Nullable ErrorLocation of(Object error) {
    if (!(error instanceof JSObject object)) {
      return ThrowSites.of(error);
    } else if (JSObjectUtil.getHiddenProperty(object, KEY) instanceof ErrorLocation known) {
      return known;
    }
    GraalJSException exception = JSError.getException(object);
    if (exception == null) {
      return ThrowSites.of(error);
    }
    for (JSStackTraceElement element : exception.getJSStackTrace()) {
      ErrorLocation location = new StackFrame(element).location();
      if (location != null && !location.file.startsWith("node:")) {
        return location;
      }
    }
    return null;
  }

  void attachTo(GraalJSException exception) {
    JSObjectUtil.putHiddenProperty((JSObject) exception.getErrorObject(), KEY, this);
  }
}
