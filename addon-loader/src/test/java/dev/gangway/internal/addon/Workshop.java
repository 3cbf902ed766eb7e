package dev.gangway.internal.addon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.addon.Inspection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles and patches small libraries in a folder. */
record Workshop(Path folder) {
  /** An addon whose registration function returns 42, so that a test can tell it was found. */
  static final String ADDON = "long napi_register_module_v1(void) { return 42; }\n";

  static final Target OWN = ThisMachine.INSTANCE.target();
  static final Target FOREIGN = OWN == Target.X64 ? Target.ARM64 : Target.X64;

  /** Returns an addon that calls a function only when asked to, so that it is bound lazily. */
  static String calling(String function) {
    return ADDON + "void %1$s(void); void later(void) { %1$s(); }\n".formatted(function);
  }

  Path compile(String name, String source, String... flags) throws Exception {
    Path output = folder.resolve(name);
    Files.createDirectories(output.getParent());
    Files.writeString(folder.resolve("source.c"), source);
    List<String> command =
        new ArrayList<>(
            List.of("cc", "-shared", "-fPIC", "-w", "-fno-builtin", "-o", name, "source.c"));
    command.add("-Wl,-z,lazy,--no-as-needed");
    command.addAll(List.of(flags));
    run(command);
    return output;
  }

  /** Compiles a library that others need under its file's name. */
  Path library(String name, String source, String... flags) throws Exception {
    List<String> all = new ArrayList<>(List.of(flags));
    all.add("-Wl,-soname," + Path.of(name).getFileName());
    return compile(name, source, all.toArray(String[]::new));
  }

  Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  String run(List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  static ByteBuffer bytesOf(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns where the last loaded byte of a library ends. */
  static int endOfSegments(ByteBuffer library) {
    long end = 0;
    for (int i = 0; i < library.getShort(56); i++) {
      int header = (int) library.getLong(32) + i * 56;
      end = Math.max(end, library.getLong(header + 8) + library.getLong(header + 32));
    }
    return (int) end;
  }

  static Inspection inspect(String path) {
    return Inspection.of(path, ThisMachine.INSTANCE);
  }
}
