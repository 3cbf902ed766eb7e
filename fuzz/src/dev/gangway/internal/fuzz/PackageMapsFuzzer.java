package dev.gangway.internal.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * Any "exports" or "imports" field gives a target or one of Node's errors, and a target without a
 * pattern stays inside its package.
 */
public final class PackageMapsFuzzer {
  private static final int MAX_DEPTH = 4;

  private static final String[] PIECES = {
    "./",
    ".",
    "..",
    "/",
    "*",
    "#",
    "a",
    "b",
    ".js",
    "node_modules",
    "%2e",
    "%2F",
    "%",
    "\\",
    "node",
    "import",
    "require",
    "default",
    "0",
    "__proto__",
    "toString",
    "file:",
    "?",
    "\t"
  };

  private static final ScriptUnderTest SCRIPT =
      new ScriptUnderTest(
          "internal/modules/package-maps.js",
          """
          (require) => (json, request) => {
            const { resolveExport, resolveImport } = require('internal/modules/package-maps.js');
            const { resolveUrl } = require('internal/modules/file-urls.js');
            const CODES = ['ERR_INVALID_PACKAGE_CONFIG', 'ERR_INVALID_PACKAGE_TARGET',
              'ERR_INVALID_MODULE_SPECIFIER', 'ERR_PACKAGE_PATH_NOT_EXPORTED',
              'ERR_PACKAGE_IMPORT_NOT_DEFINED'];
            const map = JSON.parse(json);
            const owner = { folder: '/p', file: '/p/package.json', exports: map, imports: map };
            const conditions = ['node', 'import'];
            const fail = (what) => {
              throw new Error(`${what} for ${JSON.stringify(request)} in ${JSON.stringify(map)}`);
            };
            // The reader of package.json passes on no other kind of "exports".
            const isExports = typeof map === 'string' || (typeof map === 'object' && map !== null);
            if (!request.startsWith('#') && !isExports) return;
            let target;
            try {
              target = request.startsWith('#')
                ? resolveImport(owner, request, conditions, '/p/a.js', () => './package')
                : resolveExport(owner, request, conditions, '/a.js');
            } catch (error) {
              if (!CODES.includes(error.code)) fail(error);
              return;
            }
            if (typeof target !== 'string' || !target.startsWith('./')) fail(`Target ${target}`);
            if (JSON.stringify(map).includes('*')) return;
            const url = resolveUrl(target, 'file:///p/package.json');
            if (!url?.startsWith('file:///p/')) fail(`Escape to ${url}`);
          }
          """);

  private PackageMapsFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    String request = data.pickValue(new String[] {".", "./", "#"});
    if (!request.equals(".")) {
      request += text(data);
    }
    SCRIPT.check(json(data, MAX_DEPTH), request);
  }

  /** Builds valid JSON, since the engine's parser is not what is under test. */
  private static String json(FuzzedDataProvider data, int depth) {
    int kind = data.consumeInt(0, depth == 0 ? 2 : 5);
    if (kind < 2) {
      return quote(kind == 0 ? "./" + text(data) : text(data));
    }
    if (kind == 2) {
      return data.pickValue(new String[] {"null", "true", "0", "1.5"});
    }
    boolean isArray = kind == 3;
    StringJoiner members =
        isArray ? new StringJoiner(",", "[", "]") : new StringJoiner(",", "{", "}");
    for (int count = data.consumeInt(0, 4); count > 0; count--) {
      members.add((isArray ? "" : quote(text(data)) + ":") + json(data, depth - 1));
    }
    return members.toString();
  }

  private static String text(FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder();
    for (int count = data.consumeInt(0, 5); count > 0; count--) {
      int piece = data.consumeInt(0, PIECES.length);
      text.append(piece < PIECES.length ? PIECES[piece] : String.valueOf(data.consumeChar()));
    }
    return text.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      quoted.append("\\u").append(HexFormat.of().toHexDigits(text.charAt(i)));
    }
    return quoted.append('"').toString();
  }
}
