package dev.gangway.internal.engine.scripts;

import com.oracle.js.parser.ParserException;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.nodes.ScriptNode;
import com.oracle.truffle.js.parser.GraalJSParserHelper;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSException;
import dev.gangway.internal.engine.Js;

/**
 * Parses scripts and function bodies. The text around a body is no part of its source, so lines and
 * columns are those of the file.
 */
public final class ScriptCompiler {
  private static final String EPILOGUE = "\n})";

  private ScriptCompiler() {}

  /** Returns a CommonJS module's function, parsed once for all instances on the engine. */
  public static Object moduleFunction(Js js, String body, String file, String parameters) {
    String type = JavaScriptLanguage.APPLICATION_MIME_TYPE;
    Source source = SharedSources.of(js.context(), withoutShebang(body), file, type);
    String token = JavaScriptLanguage.NODE_ENV_PARSE_TOKEN;
    try {
      var env = js.realm().getEnv();
      return env.parsePublic(source, token, prologue(parameters), EPILOGUE, "false").call();
    } catch (JSException | IllegalArgumentException misplaced) {
      // GraalJS counts the prologue into an error's position, which may then lie past the end.
      checkFunction(js.context(), source, parameters);
      throw misplaced;
    }
  }

  static ScriptNode script(JSContext context, Origin origin, String code) {
    Source source = origin.newSource(code);
    try {
      return context.getEvaluator().parseScript(context, source);
    } catch (JSException thrown) {
      throw SyntaxErrors.from(thrown, source);
    }
  }

  /** Returns a script whose value is the function. A {@code head} opens one that returns it. */
  static ScriptNode function(
      JSContext context, Origin origin, String body, String head, String parameters) {
    Source source = origin.newSource(withoutShebang(body));
    checkFunction(context, source, parameters);
    String prologue = head + prologue(parameters);
    String epilogue = head.isEmpty() ? EPILOGUE : EPILOGUE + EPILOGUE;
    return context.getEvaluator().parseScript(context, source, prologue, epilogue, false);
  }

  private static String prologue(String parameters) {
    return "(function (" + parameters + ") {";
  }

  private static String withoutShebang(String body) {
    return body.startsWith("#!") ? "//" + body.substring(2) : body;
  }

  private static void checkFunction(JSContext context, Source source, String parameters) {
    String body = source.getCharacters().toString();
    var options = context.getParserOptions();
    try {
      GraalJSParserHelper.checkFunctionSyntax(context, options, parameters, body, false, false, "");
    } catch (ParserException cause) {
      throw SyntaxErrors.from(cause, source, 0);
    }
    // Some errors, such as a constant that is named like a parameter, need both parts together.
    String prologue = prologue(parameters);
    try {
      String whole = prologue + body + EPILOGUE;
      GraalJSParserHelper.checkFunctionSyntax(context, options, "", whole, false, false, "");
    } catch (ParserException cause) {
      throw SyntaxErrors.from(cause, source, prologue.length());
    }
  }
}
