package dev.gangway.internal.addon;

import static dev.gangway.internal.addon.Workshop.ADDON;
import static dev.gangway.internal.addon.Workshop.calling;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.Inspection;
import dev.gangway.internal.platform.DynamicLinker;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.NativeLibraries;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that must load. */
@SuppressWarnings("ByteBufferBackingArray") // Workshop.bytesOf wraps a whole array.
class LoadingTest {
  private static final String BY_CONSTRUCTOR =
      """
      struct module { int version; unsigned flags; const char *file; void *init; const char *name;
                      void *rest[5]; };
      void napi_module_register(struct module *);
      static long init(void) { return 42; }
      static struct module self = {1, 0, "source.c", init, "self"};
      __attribute__((constructor)) static void announce(void) { napi_module_register(&self); }
      """;

  private Workshop workshop;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  private static AddonLibrary assertLoads(Path file) throws AddonException {
    assertEquals(List.of(), Workshop.inspect(file.toString()).problems());
    AddonLibrary library = AddonLibrary.open(file.toString(), 0);
    assertEquals(42, Napi.call_napi_addon_register_func(library.init(), 0, 0));
    return library;
  }

  @ParameterizedTest
  @ValueSource(strings = {"_Znwm", "__cxa_demangle", "__popcountdi2", "cbrt"})
  void lendsTheLibrariesThatNodeHasLoaded(String function) throws Exception {
    assertLoads(workshop.compile("a.node", calling(function), "-nostdlib", "-Wl,-z,now"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "sysv", "both"})
  void findsTheExportedRegistration(String hashStyle) throws Exception {
    Path file = workshop.compile("a.node", calling("uv_run"), "-Wl,--hash-style=" + hashStyle);
    assertEquals(8, assertLoads(file).apiVersion());
    assertEquals(Inspection.Api.NODE_API, Workshop.inspect(file.toString()).api());
  }

  @ParameterizedTest
  @CsvSource({"1,8", "9,9", "10,10", "2147483647,2147483647"})
  void readsTheApiVersion(int declared, int effective) throws Exception {
    String getter = "int node_api_module_get_api_version_v1(void) { return " + declared + "; }";
    assertEquals(effective, assertLoads(workshop.compile("a.node", ADDON + getter)).apiVersion());
  }

  @Test
  void everyThreadGetsTheRegistrationOfAConstructorThatRunsOnce() throws Exception {
    Path file = workshop.compile("a.node", BY_CONSTRUCTOR);
    Callable<AddonLibrary> load = () -> assertLoads(file);
    try (var threads = Executors.newFixedThreadPool(4)) {
      for (var result : threads.invokeAll(Collections.nCopies(8, load))) {
        assertEquals(assertLoads(file), result.get());
      }
    }
  }

  @Test
  void ignoresARegistrationLeftOverFromAnotherLibrary() throws Exception {
    NativeLibraries.load();
    Path other = workshop.compile("other.node", BY_CONSTRUCTOR.replace("42", "7"));
    assertNotEquals(0, DynamicLinker.open(other.toString(), DynamicLinker.LAZY));
    assertLoads(workshop.compile("a.node", ADDON));
  }

  @Test
  void inspectingRunsNothing() throws Exception {
    Path mark = workshop.folder().resolve("ran");
    String constructor =
        "int creat(); __attribute__((constructor)) void run(void) { creat(\"%s\", 0600); }";
    Path file = workshop.compile("a.node", ADDON + constructor.formatted(mark));
    assertEquals(List.of(), Workshop.inspect(file.toString()).problems());
    assertFalse(Files.exists(mark));
    assertLoads(file);
    assertEquals(0, Files.size(mark));
  }

  @Test
  void weakImportsMayStayUndefined() throws Exception {
    String weak = "#pragma weak napi_absent\n#pragma weak _ZN2v87Isolate10GetCurrentEv\n";
    String more =
        "void _ZN2v87Isolate10GetCurrentEv(); void *probe = _ZN2v87Isolate10GetCurrentEv;";
    assertLoads(workshop.compile("a.node", weak + calling("napi_absent") + more));
  }

  @Test
  void needsNoSectionHeaders() throws Exception {
    ByteBuffer bytes = Workshop.bytesOf(workshop.compile("a.node", ADDON));
    bytes.putLong(40, 0).putInt(60, 0);
    assertLoads(
        workshop.write("bare.node", Arrays.copyOf(bytes.array(), Workshop.endOfSegments(bytes))));
  }

  @ParameterizedTest
  @CsvSource({"--enable-new-dtags,$ORIGIN", "--disable-new-dtags,${ORIGIN}"})
  void takesHostLikeSymbolsFromItsOwnLibrary(String tags, String origin) throws Exception {
    String name = "lib/libown" + tags + ".so";
    workshop.library(name, "void EVP_own(void) {} void unused(); void never(void) { unused(); }");
    String runPath = "-Wl," + tags + ",-rpath,/absent:" + origin + "/../lib";
    assertLoads(workshop.compile("bin/a.node", calling("EVP_own"), name, runPath));
  }

  @Test
  void passesAnOldStyleRunPathOnToItsLibraries() throws Exception {
    workshop.library("lib/libinner.so", "void inner(void) {}");
    workshop.library("lib/libouter.so", "", "lib/libinner.so");
    assertLoads(
        workshop.compile(
            "a.node",
            calling("inner"),
            "lib/libouter.so",
            "-Wl,--disable-new-dtags,-rpath,$ORIGIN/lib"));
  }

  @Test
  void passesOverALibraryForAnotherProcessor() throws Exception {
    ByteBuffer arm = Workshop.bytesOf(workshop.library("lib/libtwice.so", "void twice(void) {}"));
    workshop.write("libtwice.so", arm.putShort(18, (short) Workshop.FOREIGN.elfMachine()).array());
    assertLoads(
        workshop.compile(
            "a.node", calling("twice"), "lib/libtwice.so", "-Wl,-rpath,$ORIGIN:$ORIGIN/lib"));
  }

  @Test
  void findsAnUnversionedImportInASystemLibrary() throws Exception {
    // The stand-in has no symbol versions, so only reading the real library settles the import.
    workshop.library("stub/libresolv.so.2", "void inet_net_pton(void) {}");
    assertLoads(workshop.compile("a.node", calling("inet_net_pton"), "stub/libresolv.so.2"));
  }

  @Test
  void symbolsStayLocalUnlessTheFlagsSayOtherwise() throws Exception {
    assertLoads(workshop.compile("local.node", ADDON + "void kept_local(void) {}"));
    assertEquals(0, NativeLibraries.find("kept_local"));
    // No exported registration, which would otherwise enter the global scope of the other tests.
    Path global = workshop.compile("global.node", BY_CONSTRUCTOR + "void made_global(void) {}");
    AddonLibrary.open(global.toString(), DynamicLinker.LAZY | DynamicLinker.GLOBAL);
    assertLoads(workshop.compile("user.node", calling("made_global")));
  }

  @Test
  void loadsANonAsciiPathUnderTheCLocale() throws Exception {
    workshop.library("plain/libbeside.so", "void beside(void) {}");
    workshop.compile("plain/a.node", calling("beside"), "plain/libbeside.so", "-Wl,-rpath,$ORIGIN");
    // The shell makes and removes the name, since this JVM may be unable to.
    String script =
        """
        name=$(printf 'd\\303\\251j\\303\\240 vu'); mv plain "$name"
        LC_ALL=C "$@"; status=$?; mv "$name" plain; exit $status
        """;
    String output =
        workshop.run(
            List.of(
                "sh",
                "-c",
                script,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                OpenNonAscii.class.getName()));
    assertEquals("42", output.lines().toList().getLast());
  }

  static final class OpenNonAscii {
    private OpenNonAscii() {}

    public static void main(String[] arguments) throws AddonException {
      System.out.println(
          Napi.call_napi_addon_register_func(AddonLibrary.open("déjà vu/a.node", 0).init(), 0, 0));
    }
  }
}
