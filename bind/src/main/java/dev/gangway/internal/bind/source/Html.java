package dev.gangway.internal.bind.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Renders Markdown as HTML that is safe in a Java comment: it is ASCII, and holds no end of
 * comment, Unicode escape, Javadoc tag or HTML of the package's own.
 */
final class Html {
  /** Without HTML blocks and headings, whose text then stays text. */
  private static final Parser MARKDOWN =
      Parser.builder()
          .enabledBlockTypes(
              Set.of(FencedCodeBlock.class, IndentedCodeBlock.class, ListBlock.class))
          .build();

  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(?:link|linkcode|linkplain|code)\\s+([^}`]*)\\}");
  private static final Pattern PLAIN_CODE = Pattern.compile("[ -~&&[^{}@\\\\*]]+");
  private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[\\w.~:/?#=%+-]+");

  /** What is nested deeper is left out, since it could overflow the stack. */
  private static final int DEEPEST = 20;

  private Html() {}

  static List<String> blocksOf(String markdown) {
    return childrenOf(MARKDOWN.parse(INLINE_TAG.matcher(markdown).replaceAll("`$1`")), 0);
  }

  static String join(List<String> blocks, String gap) {
    StringBuilder html = new StringBuilder();
    for (String block : blocks.stream().filter(block -> !block.isEmpty()).toList()) {
      boolean isParagraph = !block.matches("(?s)<(pre|ul|ol)>.*");
      html.append(html.isEmpty() ? "" : isParagraph ? gap + "<p>" : gap).append(block);
    }
    return html.toString();
  }

  static String code(String text) {
    return PLAIN_CODE.matcher(text).matches()
        ? "{@code " + text + "}"
        : "<code>" + escape(text) + "</code>";
  }

  static String preformatted(String text) {
    return text.isBlank() ? "" : "<pre>\n" + escape(text.stripTrailing()) + "\n</pre>";
  }

  private static List<String> childrenOf(Node parent, int depth) {
    List<String> parts = new ArrayList<>();
    for (Node node = parent.getFirstChild();
        node != null && depth < DEEPEST;
        node = node.getNext()) {
      parts.add(render(node, depth + 1));
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  private static String render(Node node, int depth) {
    if (node instanceof Text text) {
      return escape(text.getLiteral());
    } else if (node instanceof HtmlInline html) {
      return escape(html.getLiteral());
    } else if (node instanceof Code code) {
      return code(code.getLiteral());
    } else if (node instanceof FencedCodeBlock block) {
      return preformatted(block.getLiteral());
    } else if (node instanceof IndentedCodeBlock block) {
      return preformatted(block.getLiteral());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return "\n";
    }
    List<String> children = childrenOf(node, depth);
    String inner = String.join("", children);
    if (node instanceof ListBlock) {
      String tag = node instanceof OrderedList ? "ol" : "ul";
      return inner.isEmpty() ? "" : "<" + tag + ">\n" + inner + "</" + tag + ">";
    } else if (node instanceof ListItem) {
      return inner.isEmpty() ? "" : "<li>" + join(children, "\n") + "\n";
    } else if (node instanceof Emphasis) {
      return "<i>" + inner + "</i>";
    } else if (node instanceof StrongEmphasis) {
      return "<b>" + inner + "</b>";
    } else if (node instanceof Link link && WEB_ADDRESS.matcher(link.getDestination()).matches()) {
      return "<a href=\"" + link.getDestination() + "\">" + inner + "</a>";
    }
    return inner;
  }

  static String escape(String text) {
    StringBuilder html = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '&' -> html.append("&amp;");
                case '\n' -> html.append('\n');
                default -> html.append(isPlain(c) ? Character.toString(c) : entity(c));
              }
            });
    return html.toString();
  }

  /** Pieces are joined later, so each character that could start trouble is escaped by itself. */
  private static boolean isPlain(int c) {
    return c >= ' ' && c <= '~' && c != '*' && c != '\\' && c != '@';
  }

  private static String entity(int c) {
    boolean isText = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    return isText ? "&#" + c + ";" : " ";
  }
}
