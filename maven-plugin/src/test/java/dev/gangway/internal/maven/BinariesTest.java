package dev.gangway.internal.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.inspection.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.junit.jupiter.api.Test;

class BinariesTest extends ProjectFixture {
  private static final String MACH_O = "\317\372\355\376\014\0\0\001";

  /** Compiles a library. It is only ever read, so its header alone decides its processor. */
  private String library(Target target, String name, String source, String... options)
      throws Exception {
    List<String> command =
        new ArrayList<>(List.of("cc", "-shared", "-fPIC", "-o", name, "source.c"));
    command.addAll(List.of(options));
    write("source.c", source);
    assertEquals(
        0, new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor());
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    bytes[18] = (byte) target.elfMachine();
    return new String(bytes, ISO_8859_1);
  }

  private String addon(Target target, String imported, String... options) throws Exception {
    String source =
        "void %s(void); void napi_register_module_v1(void) { %1$s(); }".formatted(imported);
    return library(target, "addon.node", source, options);
  }

  @Test
  void keepsTheChosenPlatformsBinariesInsideAPackage() throws Exception {
    String x64 = addon(Target.X64, "napi_create_object");
    publish(
        "windows-tools",
        "",
        "prebuilds/linux-x64/a.glibc.node",
        x64,
        "prebuilds/linux-x64/a.musl.node",
        x64,
        "prebuilds/linux-arm64/a.node",
        addon(Target.ARM64, "napi_create_object"),
        "prebuilds/win32-x64/a.pdb",
        "",
        "prebuilds/darwin-x64+arm64/a.node",
        MACH_O,
        "bin/darwin/arm64/liba.dylib",
        MACH_O,
        "lib/android.node",
        x64,
        "lib/windows.js",
        "");
    lock("dependencies:{'windows-tools':'1'}");
    bundle.execute();
    assertEquals(
        List.of("lib/android.node", "lib/windows.js", "prebuilds/linux-x64/a.glibc.node"),
        contents());
    assertFalse(Files.exists(output.resolve("node_modules/windows-tools/bin")));

    bundle.platforms = List.of("linux-x64", "linux-arm64");
    bundle.execute();
    assertEquals(
        List.of(
            "lib/android.node",
            "lib/windows.js",
            "prebuilds/linux-arm64/a.node",
            "prebuilds/linux-x64/a.glibc.node"),
        contents());
  }

  private List<String> contents() throws Exception {
    return bundled().stream()
        .filter(path -> !path.endsWith("package.json"))
        .map(path -> path.replace("node_modules/windows-tools/", ""))
        .toList();
  }

  @Test
  void failsWithTheDoctorsAdviceUntilEachPackageIsAccepted() throws Exception {
    publish("old", "", "old.node", addon(Target.X64, "_ZN2v87Isolate10GetCurrentEv"));
    publish("user", "dependencies:{old:'1'}");
    publish("unbuilt", "", "binding.gyp", "{}");
    publish("mac", "", "prebuilds/darwin-arm64/a.node", MACH_O);
    lock("dependencies:{user:'1', unbuilt:'1', mac:'1'}");
    assertFails(
        "v8::Isolate::GetCurrent",
        "built on Node-API",
        "It depends on old",
        "nothing is built",
        "other platforms only",
        "<accept>mac,old,unbuilt</accept>");
    bundle.accept = List.of("old", "mac");
    assertFalse(assertFails("<accept>unbuilt</accept>").contains("It depends on old"));
    bundle.accept = List.of("old", "mac", "unbuilt");
    bundle.execute();
    assertEquals(List.of("mac", "old", "unbuilt", "user"), installed());
    bundle.accept = List.of();
    assertFails("cannot run");
  }

  @Test
  void judgesEachPlatformAndNotTheBuildMachine() throws Exception {
    library(Target.X64, "libelsewhere.so", "void elsewhere(void) {}");
    publish("a", "", "a.node", addon(Target.ARM64, "elsewhere", "-L.", "-lelsewhere"));
    lock("dependencies:{a:'1'}");
    assertFails("cannot run on Linux x64", "built for arm64");
    bundle.platforms = List.of("linux-arm64");
    bundle.execute();
    assertTrue(
        log.toString().contains("a.node needs libelsewhere.so from the system"), log.toString());

    publish("a", "", "a.node", addon(Target.ARM64, "SSL_new"));
    lock("dependencies:{a:'1'}");
    assertFails("it imports SSL_new");
  }

  @Test
  void checksImportsAgainstTheProjectsOwnGangway() throws Exception {
    Path libraries =
        Files.createDirectories(folder.resolve("platform/dev/gangway/internal/platform/linux-x64"));
    Files.writeString(
        libraries.resolve("libgangway.so"),
        library(Target.X64, "a.so", "void napi_old(void) {}"),
        ISO_8859_1);
    Files.writeString(
        libraries.resolve("libuv.so.1"),
        library(Target.X64, "b.so", "void uv_old(void) {}"),
        ISO_8859_1);
    Artifact platform =
        new DefaultArtifact(
            "dev.gangway",
            "gangway-platform",
            "1",
            "compile",
            "jar",
            "",
            new DefaultArtifactHandler());
    platform.setFile(folder.resolve("platform").toFile());
    bundle.project.setArtifacts(Set.of(platform));
    for (String symbol : List.of("napi_old", "uv_old", "napi_new")) {
      publish(symbol, "", "a.node", addon(Target.X64, symbol));
    }
    lock("dependencies:{napi_old:'1', uv_old:'1', napi_new:'1'}");
    assertFails("it imports napi_new", "<accept>napi_new</accept>");

    lock("");
    bundle.platforms = List.of("linux-arm64");
    bundle.execute();
    assertTrue(log.toString().contains("scripts/build --all-platforms"), log.toString());
  }
}
