package dev.gangway.internal.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @Test
  void knowsBothProcessors() {
    assertEquals(Processor.X64, Processor.of("Linux", "amd64"));
    assertEquals(Processor.ARM64, Processor.of("Linux", "aarch64"));
  }

  @ParameterizedTest
  @CsvSource({"Mac OS X, aarch64", "Windows 11, amd64", "Linux, riscv64"})
  void refusesOtherPlatformsByName(String system, String processor) {
    var refusal =
        assertThrows(UnsupportedPlatformException.class, () -> Processor.of(system, processor));
    assertTrue(refusal.getMessage().contains("this is " + system + " " + processor));
  }

  @ParameterizedTest
  @CsvSource({"2.31, has 2.31.", "2.4, has 2.4.", ", musl"})
  void refusesAnOlderOrOtherCLibrary(String running, String words) {
    String refusal = Glibc.refusal(running, "2.34");
    assertTrue(
        refusal.startsWith("Gangway needs glibc 2.34 or newer") && refusal.contains(words),
        refusal);
  }

  @Test
  void acceptsTheFloorAndNewer() {
    assertNull(Glibc.refusal("2.34", "2.34"));
    assertNull(Glibc.refusal("2.41.9000", "2.34"));
    assertNull(Glibc.refusal(Glibc.runningVersion(), Built.glibcFloor()));
  }

  @Test
  void returnsErrnoInPlaceOfMinusOne() {
    assertEquals(0, Libc.seteuid(Libc.geteuid()));
    assertEquals("EINVAL", UvErrors.name(Libc.seteuid(-1)));
  }

  @Test
  void keepsTheLinkersFirstMessage() {
    assertEquals(0, DynamicLinker.open("libgangway-absent.so", DynamicLinker.NOW));
    assertTrue(DynamicLinker.lastError().startsWith("libgangway-absent.so: "));
  }
}
