package dev.gangway.internal.graal.scripts;

import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.Token;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.parser.GraalJSParserHelper;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSException;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;

/** Parses one instance's scripts, through the engine's cache. */
public final class ScriptCompiler {
  private final Js js;

  public ScriptCompiler(NodeInstance instance) {
    js = instance.js();
  }

  /** Returns a function whose source positions are those of {@code body} alone. */
  public Object function(String body, String file, String parameters) {
    String code = body.startsWith("#!") ? "//" + body.substring(2) : body;
    Source source =
        Source.newBuilder(JavaScriptLanguage.ID, code, file)
            .mimeType(JavaScriptLanguage.APPLICATION_MIME_TYPE)
            .build();
    String prologue = "(function (" + parameters + ") {";
    try {
      return js.realm()
          .getEnv()
          .parsePublic(source, JavaScriptLanguage.NODE_ENV_PARSE_TOKEN, prologue, "\n})", "false")
          .call();
    } catch (JSException | IllegalArgumentException misplaced) {
      // GraalJS counts the prologue into an error's position, which may then lie past the end.
      checkBody(source, parameters);
      throw misplaced;
    }
  }

  private void checkBody(Source source, String parameters) {
    try {
      String body = source.getCharacters().toString();
      GraalJSParserHelper.checkFunctionSyntax(
          js.context(), js.context().getParserOptions(), parameters, body, false, false, "");
    } catch (ParserException cause) {
      JSException error = Errors.createSyntaxError(cause.getRawMessage());
      int start = Math.clamp(cause.getPosition(), 0, source.getLength());
      int length = Math.min(Token.descLength(cause.getToken()), source.getLength() - start);
      ErrorLocation.of(source.createSection(start, length)).attachTo(error);
      throw error;
    }
  }
}
