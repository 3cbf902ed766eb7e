package dev.gangway.internal.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;

/**
 * Any text parses to a plain object of strings, with names that an environment can hold, and gives
 * the same result when saved with a byte-order mark and CRLF.
 */
public final class EnvFileFuzzer {
  private static final String[] PIECES = {
    "A", "b", "=", "\n", "\r", " ", "\t", "#", "\"", "'", "`", "\\n", "\\", "export ", "__proto__"
  };

  private static final ScriptUnderTest SCRIPT =
      new ScriptUnderTest(
          "internal/parse-env.js",
          """
          (require) => (text) => {
            const { parseEnv } = require('internal/parse-env.js');
            const fail = (what) => {
              throw new Error(`${what} for ${JSON.stringify(text)}`);
            };
            const parsed = parseEnv(text);
            if (Object.getPrototypeOf(parsed) !== Object.prototype) fail('A changed prototype');
            for (const [name, value] of Object.entries(parsed)) {
              if (name === '' || name.includes('=') || name.includes('\\n')) fail(`The name ${name}`);
              if (typeof value !== 'string') fail(`The value of ${name}`);
            }
            const saved = parseEnv(`\\uFEFF${text.replaceAll('\\n', '\\r\\n')}`);
            if (JSON.stringify(saved) !== JSON.stringify(parsed)) fail('Another result on Windows');
          }
          """);

  private EnvFileFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder();
    while (data.remainingBytes() > 0) {
      int piece = data.consumeInt(0, PIECES.length);
      text.append(piece < PIECES.length ? PIECES[piece] : String.valueOf(data.consumeChar()));
    }
    SCRIPT.check(text.toString());
  }
}
