package dev.gangway.internal.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The command with the real Gangway, Node and addon. */
class CheckAddonTest extends CheckFixture {
  private static final String NODE = ROOT.resolve("node_modules/.bin/node").toString();

  @Override
  String launcher() {
    return System.getProperty("gangway.launcher");
  }

  @Test
  void catchesAChangedResult() throws Exception {
    buildAddon(42);
    write("answer.cjs", "console.log('the answer is', require('./addon.node').answer());");
    check(0, "--against", NODE, "--update", "--timeout=300");
    assertEquals("the answer is 42\nexit 0\n", Files.readString(folder.resolve("answer.expected")));
    assertPrinted("reached 2 of 3 imported", "never called: napi_create_object");

    buildAddon(43);
    check(1, "--timeout=300");
    assertPrinted("FAIL answer.cjs", "- the answer is 42", "+ the answer is 43");
  }

  @Test
  void reportsACrashingAddonAsOneFailedTest() throws Exception {
    buildAddon(42);
    write("crash.cjs", "require('./addon.node').crash();");
    write("crash.expected", "exit 0\n");
    write("later.cjs", "console.log(require('./addon.node').answer());");
    write("later.expected", "42\nexit 0\n");
    check(1, "--jobs=1", "--timeout=300");
    assertPrinted("CRASH crash.cjs: ended by SIG", "ok later.cjs", "1 passed, 1 failed");
  }
}
