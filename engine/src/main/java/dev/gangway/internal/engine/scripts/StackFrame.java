package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.GraalJSException.JSStackTraceElement;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import org.jspecify.annotations.Nullable;

/** One frame of a stack trace, placed and named as V8 would. */
final class StackFrame {
  private static final String ANONYMOUS = "<anonymous>";

  private final JSStackTraceElement element;

  /** The whole function. Null for the engine's own functions. */
  private final @Nullable SourceSection function;

  private int line;
  private int column;

  StackFrame(JSStackTraceElement element) {
    this.element = element;
    function = sectionOf(element);
    if (function != null) {
      line = element.getLineNumber();
      column = element.getColumnNumber();
      moveToPropertyName(function.getSource());
    }
  }

  private static @Nullable SourceSection sectionOf(JSStackTraceElement element) {
    if (!(element.getFunction() instanceof JSFunctionObject function)
        || JSFunction.isBuiltin(function)) {
      return null;
    }
    RootNode root = function.getFunctionData().getRootNode();
    SourceSection section = root == null ? null : root.getSourceSection();
    return section == null || JSFunction.isBuiltinSourceSection(section) ? null : section;
  }

  /** GraalJS places {@code a.b.c} at {@code a}, which in a long chain is lines away. */
  private void moveToPropertyName(Source source) {
    CharSequence code = source.getCharacters();
    int start = element.getPosition();
    int end = start + element.getCharLength();
    if (start < 0 || end > code.length()) {
      return;
    }
    int name = end;
    while (name > start && Character.isJavaIdentifierPart(code.charAt(name - 1))) {
      name--;
    }
    if (name > start && name < end && code.charAt(name - 1) == '.') {
      String expression = code.subSequence(start, end).toString();
      if (!expression.contains(" = ") && !expression.startsWith("throw ")) {
        line = source.getLineNumber(name);
        column = source.getColumnNumber(name);
      }
    }
  }

  /** A module with top-level await has a second frame, which only starts the first. */
  boolean isModuleStarter() {
    return function != null
        && JavaScriptLanguage.MODULE_MIME_TYPE.equals(function.getSource().getMimeType())
        && function.getCharIndex() == element.getPosition()
        && function.getCharLength() == element.getCharLength()
        && element.getFunction() instanceof JSFunctionObject module
        && module.getFunctionData().isAsync()
        && element.getFunctionName().isEmpty();
  }

  @Nullable ErrorLocation location() {
    if (function == null || element.isEval() || line < 1) {
      return null;
    }
    Source source = function.getSource();
    int shownLine = line + Origin.of(source).lineOffset();
    String text = source.getCharacters(line).toString();
    return new ErrorLocation(source.getName(), shownLine, text, column - 1, 1);
  }

  @Nullable String file() {
    return function == null || element.isEval() ? null : text(element.getFileName());
  }

  @Nullable Integer line() {
    return function == null ? null : line + Origin.of(function.getSource()).lineOffset();
  }

  @Nullable Integer column() {
    if (function == null) {
      return null;
    }
    return line == 1 ? column + Origin.of(function.getSource()).columnOffset() : column;
  }

  @Nullable Integer enclosingLine() {
    return function == null ? null : function.getStartLine();
  }

  @Nullable Integer enclosingColumn() {
    return function == null ? null : function.getStartColumn();
  }

  @Nullable String typeName() {
    if (element.getThis() instanceof JSFunctionObject receiver
        && JSRuntime.getDataProperty(receiver, JSFunction.NAME) instanceof TruffleString name
        && !name.isEmpty()) {
      return text(name);
    }
    TruffleString name = element.getClassName();
    return name == null || element.isEval() || element.isConstructor() ? null : text(name);
  }

  @Override
  public String toString() {
    if (element.isPromiseAll()) {
      return element.toString();
    }
    String name = name();
    String place = name.isEmpty() ? place() : name + " (" + place() + ")";
    return element.isAsync() ? "async " + place : place;
  }

  private String name() {
    String name = text(element.getFunctionName());
    String type = typeName();
    if (element.isConstructor()) {
      return "new " + (name.isEmpty() ? ANONYMOUS : name);
    } else if (type == null || name.contains(" ")) {
      return name;
    } else if (name.isEmpty()) {
      String method = text(element.getMethodName(JSRealm.get(null).getContext()));
      return type + "." + (method.isEmpty() ? ANONYMOUS : method);
    }
    return name.equals(type) || name.startsWith(type + ".") ? name : type + "." + name;
  }

  private String place() {
    if (function == null) {
      return ANONYMOUS;
    }
    String file = element.isEval() ? text(element.getEvalOrigin()) + ", " + ANONYMOUS : file();
    return (file == null || file.isEmpty() ? ANONYMOUS : file) + ":" + line() + ":" + column();
  }

  private static String text(@Nullable TruffleString string) {
    return string == null ? "" : string.toJavaStringUncached();
  }
}
