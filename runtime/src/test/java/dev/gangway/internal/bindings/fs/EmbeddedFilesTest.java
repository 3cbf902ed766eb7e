package dev.gangway.internal.bindings.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fs} does differently in an instance that does not own the process. */
class EmbeddedFilesTest {
  @TempDir Path directory;

  @Test
  void relativePathsResolveAgainstTheInstanceAndErrorsShowThemAsGiven() throws IOException {
    String output =
        run(
            """
            fs.writeFileSync('a b', 'text');
            fs.symlinkSync('a b', 'link');
            fs.writeSync(1, `${fs.readlinkSync('link')}|${fs.mkdtempSync('t-').length}|`);
            fs.rename('missing', 'other', (error) => fs.writeSync(1, error.message));
            """);
    assertEquals("a b|8|ENOENT: no such file or directory, rename 'missing' -> 'other'", output);
    assertEquals("text", Files.readString(directory.resolve("link")));
  }

  @Test
  void standardDescriptorsUseTheGivenStreams() {
    String output =
        run(
            """
            const first = new Uint8Array(2);
            fs.writeSync(2, first, 0, fs.readSync(0, first));
            fs.readFile(0, 'utf8', (error, rest) => fs.writeFile(1, `|${rest}`, () => fs.closeSync(1)));
            """);
    assertEquals("in|put", output);
  }

  @Test
  void shutdownClosesWhatWasLeftOpen() throws IOException {
    String output =
        run(
            """
            const fd = fs.openSync('left', 'w');
            globalThis.kept = fs.opendirSync('.');
            fs.writeSync(1, fs.readlinkSync(`/proc/self/fd/${fd}`));
            for (let i = 0; i < 50; i++) {
              fs.open(`pending-${i}`, 'w', () => {});
              fs.close(fs.openSync('closing', 'w'));
            }
            process.exit(0);
            """);
    assertEquals(directory.toRealPath().resolve("left").toString(), output);
    assertEquals(List.of(), openPathsInDirectory());
  }

  private List<Path> openPathsInDirectory() throws IOException {
    List<Path> open = new ArrayList<>();
    try (DirectoryStream<Path> links = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      for (Path link : links) {
        try {
          open.add(Files.readSymbolicLink(link));
        } catch (NoSuchFileException closedMeanwhile) {
          // Another thread's descriptor.
        }
      }
    }
    Path root = directory.toRealPath();
    return open.stream().filter(path -> path.startsWith(root)).toList();
  }

  private String run(String script) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    InstanceOptions options = new InstanceOptions(new BindingRegistry());
    options.directory = directory.toString();
    options.stdin = new ByteArrayInputStream("input".getBytes(UTF_8));
    options.stdout = output;
    options.stderr = output;
    int exitCode =
        NodeInstance.start(
                options,
                instance -> {
                  Object body = instance.js().evaluate("(fs) => {" + script + "}", "test.js");
                  instance.js().call(body, null, instance.requireBuiltin("fs.js"));
                })
            .join();
    assertEquals(0, exitCode, output.toString(UTF_8));
    return output.toString(UTF_8);
  }
}
