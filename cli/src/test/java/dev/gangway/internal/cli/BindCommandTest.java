package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static dev.gangway.internal.cli.Session.gangway;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.cli.Session.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BindCommandTest {
  @TempDir Path folder;

  @Test
  void writesJavaAndReportsWhatFellBack() throws Exception {
    Path installed = Files.createDirectories(folder.resolve("node_modules/@scope/tool"));
    Files.writeString(
        installed.resolve("index.d.ts"),
        "export function add(a: number): number; export function find(pattern: RegExp): void;");
    Outcome outcome =
        gangway(folder, "bind", "@scope/tool", "--java-package", "a.b", "--out", "src");
    assertEquals("", outcome.stderr());
    assertEquals(0, outcome.status());
    assertContains(
        outcome.stdout(), "1 of 2 members (50.0%)", "ScopeToolModule.find (no Java form)");
    assertContains(
        Files.readString(folder.resolve("src/a/b/ScopeToolModule.java")), "double add(double a);");
  }

  @Test
  void refusesBadInput() throws Exception {
    Outcome usage = gangway(folder, "bind", "tool");
    assertEquals(2, usage.status());
    assertContains(usage.stderr(), "--java-package");
    Outcome refusal = gangway(folder, "bind", "tool", "--java-package", "../a", "--out", "src");
    assertEquals(1, refusal.status());
    assertContains(refusal.stderr(), "'../a' cannot name a Java package");
  }

  @Test
  void yieldsToAScriptOfItsName() throws Exception {
    Files.writeString(folder.resolve("bind.js"), "console.log(process.argv.slice(2).join())");
    assertEquals("tool,--out,src\n", gangway(folder, "bind", "tool", "--out", "src").stdout());
  }
}
