package dev.gangway.examples.css;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** The part of lightningcss's API that this program uses. */
interface LightningCss {
  Result transform(Options options);

  /** {@code targets} gives the oldest version of each browser, with the major number in byte 2. */
  record Options(String filename, ByteBuffer code, boolean minify, Map<String, Integer> targets) {}

  /** {@code code} is the addon's own memory, so it is valid until the runtime is closed. */
  record Result(ByteBuffer code, List<Warning> warnings) {}

  record Warning(String message, Location loc) {}

  record Location(int line, int column) {}
}
