package dev.gangway.internal.engine.scripts;

import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.Token;
import com.oracle.js.parser.TokenKind;
import com.oracle.js.parser.TokenType;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSException;

/** Gives a parser's complaint a location and, since tools match on it, V8's wording. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  /** Translates what parsing {@code source} threw. */
  static JSException from(JSException thrown, Source source) {
    return thrown.getCause() instanceof ParserException cause ? from(cause, source, 0) : thrown;
  }

  /** Translates an error in text that had {@code prologueLength} characters before the source. */
  static JSException from(ParserException cause, Source source, int prologueLength) {
    String code = source.getCharacters().toString();
    int start = Math.clamp(cause.getPosition() - prologueLength, 0, code.length());
    int length = Math.min(Token.descLength(cause.getToken()), code.length() - start);
    TokenType type = Token.descType(cause.getToken());
    JSException error =
        Errors.createSyntaxError(reword(cause.getRawMessage(), type, code, start, length));
    ErrorLocation.at(source, start, length).attachTo(error);
    return error;
  }

  private static String reword(String message, TokenType type, String code, int start, int length) {
    String token = code.substring(start, start + length);
    if (message.startsWith("Variable \"") && message.endsWith("has already been declared")) {
      return message.replace("Variable", "Identifier").replace('"', '\'');
    } else if (message.equals("Cannot use import.meta outside a module")) {
      return "Cannot use 'import.meta' outside a module";
    } else if (!message.startsWith("expected ") && !message.contains(" but found ")) {
      return message;
    } else if (type == TokenType.IMPORT) {
      return "Cannot use import statement outside a module";
    } else if (code.substring(0, start).stripTrailing().endsWith("await")) {
      return "await is only valid in async functions and the top level bodies of modules";
    }
    return switch (type) {
      case EOF -> "Unexpected end of input";
      case IDENT -> "Unexpected identifier '" + token + "'";
      case STRING, ESCSTRING -> "Unexpected string";
      case TEMPLATE, TEMPLATE_HEAD -> "Unexpected template string";
      case DECIMAL, HEXADECIMAL, OCTAL, BINARY_NUMBER, FLOATING, BIGINT -> "Unexpected number";
      case ERROR -> "Invalid or unexpected token";
      default -> type.getKind() == TokenKind.SPECIAL ? message : "Unexpected token '" + token + "'";
    };
  }
}
