package dev.gangway.internal.bind.source;

import com.palantir.javapoet.CodeBlock;
import dev.gangway.internal.bind.model.Doc;
import dev.gangway.internal.bind.source.Fallback.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a package's comment into Javadoc. All the package's text passes through {@link Html}. */
final class Javadoc {
  /** What follows {@code @param}: perhaps a type, then the name, perhaps in brackets. */
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?s)(?:\\{[^\n]*?\\}\\s+)?\\[?([\\w$.]+)(?:=[^\\]]*)?\\]?\\s*(?:-\\s+)?(.*)");

  private static final Pattern LEADING_TYPE = Pattern.compile("^\\{(?!@)[^\n]*\\}\\s*(-\\s+)?");

  /** Tags that Javadoc lacks, and the words that stand for them. */
  private static final Map<String, String> LABELS =
      Map.of(
          "default", "Default: ",
          "defaultValue", "Default: ",
          "throws", "Throws: ",
          "since", "Since: ",
          "see", "See: ",
          "remarks", "",
          "description", "");

  private final List<Doc.Tag> tags;
  private final List<String> blocks = new ArrayList<>();

  Javadoc(@Nullable Doc doc) {
    tags = doc == null ? List.of() : doc.tags();
    if (doc != null) {
      blocks.addAll(Html.blocksOf(doc.text()));
    }
    for (Doc.Tag tag : tags) {
      if (tag.name().equals("example")) {
        blocks.add(Html.preformatted(tag.text().replaceAll("(?m)^```.*\n?", "")));
      } else if (LABELS.containsKey(tag.name())) {
        String text = tag.name().equals("throws") ? withoutType(tag.text()) : tag.text();
        blocks.addAll(text.isEmpty() ? List.of() : Html.blocksOf(LABELS.get(tag.name()) + text));
      }
    }
  }

  /** Shows the TypeScript, where the Java type says less. */
  Javadoc declaredAs(@Nullable Reason loss, @Nullable String source) {
    if (loss != null && source != null && !source.isEmpty()) {
      blocks.add("TypeScript: " + Html.code(source));
    }
    return this;
  }

  /** For a type, or anything else that takes no tags. */
  CodeBlock ofType() {
    return ofRecord(Map.of());
  }

  CodeBlock ofRecord(Map<String, Javadoc> components) {
    List<String> lines = new ArrayList<>();
    components.forEach((name, doc) -> addTag(lines, "@param " + name, doc.withDeprecation()));
    return finish(withDeprecation(), lines);
  }

  /**
   * For a method.
   *
   * @param parameters the Java name for each declared name
   */
  CodeBlock ofMethod(Map<String, String> parameters, boolean hasResult) {
    Map<String, List<String>> described = new HashMap<>();
    for (String text : textsOf("param")) {
      Matcher parts = PARAMETER.matcher(text);
      if (parts.matches()) {
        described.putIfAbsent(parts.group(1), Html.blocksOf(parts.group(2)));
      }
    }
    List<String> lines = new ArrayList<>();
    parameters.forEach(
        (declared, name) ->
            addTag(lines, "@param " + name, described.getOrDefault(declared, List.of())));
    Stream.concat(textsOf("returns").stream(), textsOf("return").stream())
        .limit(hasResult ? 1 : 0)
        .forEach(text -> addTag(lines, "@return", Html.blocksOf(withoutType(text))));
    for (String text : textsOf("deprecated").stream().limit(1).toList()) {
      addTag(lines, "@deprecated", Html.blocksOf(text.isEmpty() ? "By the package." : text));
    }
    return finish(blocks, lines);
  }

  /** The tag would need the annotation, and generated code that uses the type would then warn. */
  private List<String> withDeprecation() {
    List<String> all = new ArrayList<>(blocks);
    textsOf("deprecated").forEach(text -> all.addAll(Html.blocksOf("**Deprecated.** " + text)));
    return all;
  }

  private List<String> textsOf(String name) {
    return tags.stream().filter(tag -> tag.name().equals(name)).map(Doc.Tag::text).toList();
  }

  private static String withoutType(String text) {
    return LEADING_TYPE.matcher(text).replaceFirst("");
  }

  private static void addTag(List<String> lines, String tag, List<String> blocks) {
    if (!blocks.isEmpty()) {
      lines.add(tag + " " + Html.join(blocks, "\n").replace("\n", "\n    "));
    }
  }

  private static CodeBlock finish(List<String> blocks, List<String> tagLines) {
    String text = (Html.join(blocks, "\n\n") + "\n\n" + String.join("\n", tagLines)).strip();
    return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", text);
  }
}
