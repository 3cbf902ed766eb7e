package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import java.net.URI;

/**
 * What node:vm knows about a script besides its text. It travels in the source's URI, which is all
 * that stack frames and {@code import()} calls can reach.
 *
 * @param columnOffset applies to the first line alone
 * @param importer which of node:vm's callbacks serves {@code import()}, or {@link #MODULE_LOADER}
 */
public record Origin(String file, int lineOffset, int columnOffset, int importer) {
  public static final int MODULE_LOADER = 0;

  private static final String SCHEME = "gangway-vm:";

  static Origin of(Source source) {
    // Asking any other source for its URI would hash all its text.
    boolean isOurs =
        !source.isCached() && JavaScriptLanguage.APPLICATION_MIME_TYPE.equals(source.getMimeType());
    String uri = isOurs ? source.getURI().toString() : "";
    if (!uri.startsWith(SCHEME)) {
      return new Origin(source.getName(), 0, 0, MODULE_LOADER);
    }
    String[] numbers = uri.substring(SCHEME.length()).split(",", -1);
    return new Origin(
        source.getName(),
        Integer.parseInt(numbers[0]),
        Integer.parseInt(numbers[1]),
        Integer.parseInt(numbers[2]));
  }

  Source newSource(String code) {
    return Source.newBuilder(JavaScriptLanguage.ID, code, file)
        .mimeType(JavaScriptLanguage.APPLICATION_MIME_TYPE)
        .uri(URI.create(SCHEME + lineOffset + "," + columnOffset + "," + importer))
        .cached(false)
        .build();
  }
}
