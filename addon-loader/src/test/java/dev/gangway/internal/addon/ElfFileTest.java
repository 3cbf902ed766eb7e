package dev.gangway.internal.addon;

import static dev.gangway.internal.addon.Workshop.ADDON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.BinaryReader;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.inspection.addon.Problem;
import dev.gangway.internal.inspection.addon.Registration;
import dev.gangway.internal.inspection.addon.SharedObject;
import dev.gangway.internal.platform.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElfFileTest {
  private static final int MUTANTS = 10_000;

  private Workshop workshop;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  /** A small file with every table that the reader uses. */
  private byte[] sample(String hashStyle) throws Exception {
    workshop.write("versions", "OWN_1 { *; };".getBytes(UTF_8));
    return Files.readAllBytes(
        workshop.compile(
            "a.node",
            Workshop.calling("getpid"),
            "-s",
            "-Wl,--hash-style=" + hashStyle,
            "-Wl,-z,noseparate-code,-z,norelro,-rpath,$ORIGIN/a:/b,--version-script,versions"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "sysv"})
  void readsTheDynamicSection(String hashStyle) throws Exception {
    SharedObject file = SharedObject.read("a.node", ByteSource.of(sample(hashStyle)), Workshop.OWN);
    var glibc =
        new SharedObject.Version(
            "libc.so.6",
            Processor.current() == Processor.X64 ? "GLIBC_2.2.5" : "GLIBC_2.17",
            false);
    assertEquals(List.of("libc.so.6"), file.neededLibraries());
    assertEquals(List.of("$ORIGIN/a", "/b"), file.runPath());
    assertEquals(List.of(glibc), file.neededVersions());
    assertEquals(Set.of("OWN_1"), file.definedVersions());
    assertTrue(file.imports().contains(new SharedObject.Import("getpid", false, glibc)));
    assertTrue(file.exports("later"));
    assertFalse(file.exports("late"));
    assertFalse(file.exports("getpid"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "sysv"})
  void aMutatedFileIsReadOrRefused(String hashStyle) throws Exception {
    byte[] original = sample(hashStyle);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      byte[] mutant = original.clone();
      for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
        int start = random.nextInt(mutant.length);
        int end = Math.min(mutant.length, start + (1 << random.nextInt(4)));
        int style = random.nextInt(3);
        for (int at = start; at < end; at++) {
          mutant[at] = (byte) (style == 0 ? 0 : style == 1 ? 0xff : random.nextInt());
        }
      }
      try {
        SharedObject file = SharedObject.read("mutant " + i, ByteSource.of(mutant), Workshop.OWN);
        file.definedVersions();
        for (SharedObject.Import symbol : file.imports()) {
          file.exports(symbol.name());
        }
        file.constantReturnedBy(Registration.INIT);
      } catch (AddonException refusal) {
        assertTrue(refusal.getMessage().startsWith("Cannot load mutant " + i + ": it "));
        refused++;
      }
    }
    assertTrue(refused > MUTANTS / 10 && refused < MUTANTS * 9 / 10, "refused " + refused);
  }

  @Test
  void readsLittleOfALargeFile() throws Exception {
    StringBuilder source = new StringBuilder(ADDON + "char bulk[16 << 20] = {1};\n");
    IntStream.range(0, 20_000).forEach(i -> source.append("char v").append(i).append(" = 1;\n"));
    Path path = workshop.compile("a.node", source.toString(), "-Wl,--hash-style=gnu");
    ByteSource whole = ByteSource.of(Files.readAllBytes(path));
    long[] bytesRead = {0};
    ByteSource counting =
        new ByteSource() {
          @Override
          public long size() {
            return whole.size();
          }

          @Override
          public byte[] read(long offset, int length) throws IOException {
            bytesRead[0] += length;
            return whole.read(offset, length);
          }
        };
    SharedObject file = SharedObject.read("a.node", counting, Workshop.OWN);
    assertFalse(file.imports().isEmpty());
    assertTrue(file.exports(Registration.INIT));
    assertTrue(bytesRead[0] <= 64 << 10, "read " + bytesRead[0]);
    for (int i = 0; i < 20_000; i++) {
      assertTrue(file.exports("v" + i));
    }
  }

  @Test
  void aNameMayReachTheLimitButNotPassIt() throws Exception {
    String longest = "x".repeat(BinaryReader.MAX_NAME_BYTES);
    try (SharedObject fits =
            SharedObject.open(
                workshop.compile("a.node", Workshop.calling(longest)).toString(),
                ThisMachine.INSTANCE);
        SharedObject over =
            SharedObject.open(
                workshop.compile("b.node", Workshop.calling(longest + "x")).toString(),
                ThisMachine.INSTANCE)) {
      assertTrue(fits.imports().contains(new SharedObject.Import(longest, false, null)));
      assertEquals(
          Problem.Kind.OVER_LIMIT,
          assertThrows(AddonException.class, over::imports).problem().kind());
    }
  }
}
