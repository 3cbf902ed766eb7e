package dev.gangway.internal.cli.doctor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and strings, read as {@code JSON.parse} and printed as {@code stringify}. */
final class Json {
  /** The parser keeps an object for each open bracket, even where it only skips. */
  private static final int MAX_NESTING = 100_000;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          // Jackson's table of names refuses a file in which many have the same hash.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_NESTING)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
  private static final DefaultPrettyPrinter LAYOUT =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEmptySeparator("")
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(INDENT)
          .withArrayIndenter(INDENT);

  /** UTF-8 cannot carry one, so it has to be escaped. */
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private Json() {}

  /**
   * Parses an object. Numbers and booleans come back as their text.
   *
   * @param depth how many levels of objects and arrays to keep; deeper ones and nulls are left out
   */
  static Map<?, ?> parseObject(String text, int depth) throws IOException {
    Object parsed;
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "no value");
      }
      parsed = read(parser, depth);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "a second value");
      }
    } catch (IOException e) {
      throw new IOException("not valid JSON", e);
    }
    if (parsed instanceof Map<?, ?> object) {
      return object;
    }
    throw new IOException("not a JSON object");
  }

  static String print(Map<String, ?> object) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(out.setPrettyPrinter(LAYOUT.createInstance()), object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return LONE_SURROGATE
        .matcher(text + "\n")
        .replaceAll(found -> "\\\\u" + Integer.toHexString(found.group().charAt(0)));
  }

  private static @Nullable Object read(JsonParser parser, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NULL || (token.isStructStart() && depth == 0)) {
      parser.skipChildren();
      return null;
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, read(parser, depth - 1));
      }
      // Only now, since a later null replaces an earlier member of its name.
      members.values().removeIf(Objects::isNull);
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(read(parser, depth - 1));
      }
      elements.removeIf(Objects::isNull);
      return elements;
    }
    return token.isNumeric() ? spell(Double.parseDouble(parser.getText())) : parser.getText();
  }

  /** As JavaScript spells a number, so that a version of 1.0 is "1". */
  private static String spell(double number) {
    if (Double.isInfinite(number)) {
      return String.valueOf(number);
    }
    BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
    double size = Math.abs(number);
    return size >= 1e-6 && size < 1e21
        ? digits.toPlainString()
        : digits.toString().replace('E', 'e');
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> elements) {
      out.writeStartArray();
      for (Object element : elements) {
        write(out, element);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
