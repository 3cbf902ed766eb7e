package dev.gangway.internal.bind.source;

import com.palantir.javapoet.CodeBlock;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import java.util.Locale;
import java.util.Objects;

/** Writes a package's values as Java. */
final class Literals {
  private Literals() {}

  /**
   * Returns a string literal in ASCII, so that it compiles alike in any encoding. The compiler
   * expands Unicode escapes before it reads a literal, so no ASCII character is written as one.
   */
  static CodeBlock string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ' || c == 0x7f) {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else if (c > 0x7f) {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        literal.append(c);
      }
    }
    return CodeBlock.of("$L", literal.append('"').toString());
  }

  static String textOf(Shape literal) {
    return Objects.requireNonNull(literal.literal());
  }

  static boolean isInt(Shape shape) {
    if (shape.kind() != Kind.NUMBER || shape.literal() == null) {
      return false;
    }
    double number = Double.parseDouble(shape.literal());
    return number == (int) number;
  }

  static CodeBlock of(Shape literal) {
    String text = textOf(literal);
    if (literal.kind() == Kind.STRING) {
      return string(text);
    } else if (literal.kind() == Kind.BOOLEAN) {
      return CodeBlock.of("$L", Boolean.parseBoolean(text));
    }
    double number = Double.parseDouble(text);
    return isInt(literal)
        ? CodeBlock.of("$L", (int) number)
        : CodeBlock.of("$L", Double.isFinite(number) ? text + "d" : Math.signum(number) + " / 0");
  }

  /** Returns a part of a name that says that a parameter or a property has this value. */
  static String asNamePart(String holder, Shape literal) {
    String text = textOf(literal);
    return literal.kind() == Kind.BOOLEAN
        ? (Boolean.parseBoolean(text) ? "" : "Not") + Names.capitalized(holder)
        : Names.capitalized(text);
  }
}
