package dev.gangway.internal.addon;

import static dev.gangway.internal.addon.Workshop.ADDON;
import static dev.gangway.internal.addon.Workshop.calling;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.Problem.Kind;
import dev.gangway.internal.platform.DynamicLinker;
import dev.gangway.internal.platform.Processor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that must be refused, alike by the loader and by an inspection. */
@SuppressWarnings("ByteBufferBackingArray") // Workshop.bytesOf wraps a whole array.
class RefusalTest {
  private Workshop workshop;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  private static void assertRefused(Object file, Kind kind, String... words) {
    String path = file.toString();
    AddonException refusal = assertThrows(AddonException.class, () -> AddonLibrary.open(path, 0));
    String message = refusal.getMessage();
    assertEquals(kind, refusal.problem().kind(), message);
    assertTrue(message.startsWith("Cannot load " + path + ": "), message);
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
    assertEquals(kind, Workshop.inspect(path).problems().getFirst().kind());
  }

  @Test
  void whatIsNotAFile() throws Exception {
    Path folder = workshop.folder();
    assertRefused(folder.resolve("absent.node"), Kind.UNREADABLE, "no such file", "install");
    assertRefused(folder, Kind.UNREADABLE, "a folder");
    workshop.run(List.of("mkfifo", "pipe.node"));
    assertRefused(folder.resolve("pipe.node"), Kind.UNREADABLE, "not a regular file");
    Path loop = Files.createSymbolicLink(folder.resolve("loop.node"), Path.of("loop.node"));
    assertRefused(loop, Kind.UNREADABLE, "symbolic links");
    assertRefused(
        workshop.compile("a.node", ADDON) + "\0.txt", Kind.UNREADABLE, "invalid argument");
  }

  @Test
  void text() throws Exception {
    String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n";
    assertRefused(
        workshop.write("a.node", pointer.getBytes(UTF_8)), Kind.NOT_A_LIBRARY, "git lfs pull");
    assertRefused(
        workshop.write("b.node", "../a.node".getBytes(UTF_8)), Kind.NOT_A_LIBRARY, "text file");
  }

  @ParameterizedTest
  @CsvSource({
    "'',DAMAGED,empty",
    "7f45,DAMAGED,cut short",
    "4d5a9000,OTHER_PLATFORM,Windows",
    "cffaedfe0c,OTHER_PLATFORM,macOS",
    "cafebabe00,OTHER_PLATFORM,macOS",
    "1f8b0800,NOT_A_LIBRARY,archive",
    "00000000,NOT_A_LIBRARY,no ELF header"
  })
  void otherFormats(String hex, Kind kind, String word) throws Exception {
    assertRefused(workshop.write("a.node", HexFormat.of().parseHex(hex)), kind, word);
  }

  @ParameterizedTest
  @CsvSource({
    "18,243,OTHER_PLATFORM,RISC-V",
    "4,1,OTHER_PLATFORM,32-bit",
    "7,9,OTHER_PLATFORM,FreeBSD",
    "16,1,NOT_A_LIBRARY,-shared",
    "54,1,DAMAGED,program headers",
    "57,127,OVER_LIMIT,1024 segments"
  })
  void otherHeaders(int offset, int value, Kind kind, String word) throws Exception {
    ByteBuffer bytes = Workshop.bytesOf(workshop.compile("a.node", ADDON));
    assertRefused(workshop.write("b.node", bytes.put(offset, (byte) value).array()), kind, word);
  }

  @Test
  void theOtherSupportedProcessor() throws Exception {
    ByteBuffer bytes = Workshop.bytesOf(workshop.compile("a.node", ADDON));
    Path file =
        workshop.write("b.node", bytes.put(18, (byte) Workshop.FOREIGN.elfMachine()).array());
    assertRefused(file, Kind.OTHER_PLATFORM, "built for " + Workshop.FOREIGN.nodeName() + ",");
    assertRefused(file, Kind.OTHER_PLATFORM, "--cpu=" + Processor.current().nodeName());
  }

  @Test
  void aFileCutAnywhereInItsSegments() throws Exception {
    ByteBuffer bytes = Workshop.bytesOf(workshop.compile("a.node", ADDON));
    for (int length = Workshop.endOfSegments(bytes) - 1; length > 0; length -= 61) {
      Path cut = workshop.write("cut.node", Arrays.copyOf(bytes.array(), length));
      assertRefused(
          cut, Kind.DAMAGED, "cut short: it has " + length + " bytes", "install it again");
    }
  }

  @Test
  void aDownloadThatLeftZeros() throws Exception {
    byte[] bytes = Files.readAllBytes(workshop.compile("a.node", ADDON));
    Arrays.fill(bytes, 4096, bytes.length, (byte) 0);
    assertRefused(workshop.write("b.node", bytes), Kind.DAMAGED, "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"libc.so", "libc.musl-x86_64.so.1"})
  void musl(String libc) throws Exception {
    workshop.library("stub/" + libc, "", "-nostdlib");
    Path file = workshop.compile("a.node", ADDON, "-nostdlib", "stub/" + libc);
    assertRefused(file, Kind.OTHER_PLATFORM, "musl", "--libc=glibc");
  }

  @Test
  void aNewerGlibc() throws Exception {
    workshop.write("versions", "GLIBC_2.999 { future; };".getBytes(UTF_8));
    workshop.library(
        "stub/libc.so.6", "void future(void) {}", "-nostdlib", "-Wl,--version-script,versions");
    Path file = workshop.compile("a.node", calling("future"), "-nostdlib", "stub/libc.so.6");
    assertRefused(file, Kind.OLD_LIBRARY, "newer glibc", "GLIBC_2.999", "from source");
  }

  @Test
  void aMissingLibraryAndNotItsSymbols() throws Exception {
    workshop.library("away/libgone.so.1", "void gone(void) {}");
    Path file = workshop.compile("a.node", calling("gone"), "away/libgone.so.1");
    assertRefused(file, Kind.MISSING_LIBRARY, "libgone.so.1", "LD_LIBRARY_PATH");
    assertEquals(List.of("libgone.so.1"), Workshop.inspect(file.toString()).missingLibraries());
    assertEquals(List.of(), Workshop.inspect(file.toString()).unresolvedSymbols());
  }

  @Test
  void aLibraryThatIsCutShort() throws Exception {
    Path library = workshop.library("libcut.so", "void cut(void) {}");
    Path file = workshop.compile("a.node", calling("cut"), "libcut.so", "-Wl,-rpath,$ORIGIN");
    Files.write(library, Arrays.copyOf(Files.readAllBytes(library), 2000));
    assertRefused(file, Kind.DAMAGED, library.toString(), "cut short");
  }

  @Test
  void aLibraryThatCallsAFunctionWeLack() throws Exception {
    workshop.library("libcaller.so", "void napi_absent(); void call(void) { napi_absent(); }");
    Path file = workshop.compile("a.node", ADDON, "libcaller.so", "-Wl,-rpath,$ORIGIN");
    assertRefused(file, Kind.MISSING_SYMBOL, "napi_absent");
  }

  @Test
  void aLibraryThatHasTheVersionButNotTheSymbol() throws Exception {
    workshop.write("versions", "V1 { *; };".getBytes(UTF_8));
    workshop.library("libolder.so", "void added(void) {}", "-Wl,--version-script,versions");
    Path file = workshop.compile("a.node", calling("added"), "libolder.so", "-Wl,-rpath,$ORIGIN");
    workshop.library("libolder.so", "void other(void) {}", "-Wl,--version-script,versions");
    assertRefused(file, Kind.MISSING_SYMBOL, "added");
  }

  @ParameterizedTest
  @CsvSource({
    "napi_absent,MISSING_SYMBOL,newer Gangway",
    "node_api_absent,MISSING_SYMBOL,node_api_absent",
    "uv_absent,MISSING_SYMBOL,uv_absent",
    "EVP_absent,MISSING_SYMBOL,-lcrypto",
    "anything_else,MISSING_SYMBOL,Rebuild",
    "_ZN2v87Isolate10GetCurrentEv,V8,v8::Isolate::GetCurrent",
    "_ZNK2v85Value8IsObjectEv,V8,v8::Value::IsObject",
    "_ZN4node6Buffer4DataEv,V8,node::Buffer::Data",
    "node_module_register,V8,built on Node-API"
  })
  void anImportThatNothingDefines(String symbol, Kind kind, String word) throws Exception {
    assertRefused(workshop.compile("a.node", calling(symbol)), kind, word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "sysv"})
  void aConstructorsImportInAFileThatExportsNothing(String hashStyle) throws Exception {
    String source =
        "void node_module_register(); __attribute__((constructor)) static void announce(void) {"
            + " node_module_register(); }";
    assertRefused(
        workshop.compile("a.node", source, "-Wl,--hash-style=" + hashStyle), Kind.V8, "NAN");
  }

  @Test
  void noRegistration() throws Exception {
    Path file = workshop.compile("a.node", "int answer(void) { return 42; }");
    assertRefused(file, Kind.NO_REGISTRATION, "did not self-register", "NAPI_MODULE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2", "-fcf-protection"})
  void aNewerNodeApi(String flag) throws Exception {
    String getter = "int node_api_module_get_api_version_v1(void) { return 11; }";
    assertRefused(
        workshop.compile("a.node", ADDON + getter, flag),
        Kind.API_VERSION,
        "version 11",
        "NAPI_VERSION=10");
  }

  @Test
  void flagsThatTheLinkerRejects() throws Exception {
    String path = workshop.compile("a.node", ADDON).toString();
    AddonException refusal =
        assertThrows(AddonException.class, () -> AddonLibrary.open(path, DynamicLinker.GLOBAL));
    assertEquals(Kind.LINKER, refusal.problem().kind());
    assertTrue(refusal.getMessage().contains("dlopen flags"), refusal.getMessage());
  }
}
