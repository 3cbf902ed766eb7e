package dev.gangway.internal.architecture.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows on a made-up API that the checks of {@link PublicApiTest} can fail. */
class ReleasesTest {
  private static final String SOURCE =
      """
      package dev.gangway.sample;
      import java.util.List;
      public interface Value { String text(); }
      public final class Runner {
        public static final int MOST = 3;
        private Runner(int hidden) {}
        public int run(String... names) { return 0; }
        public List<String> names() { return null; }
        public <T extends Comparable<T>> void stop(T how) {}
        public enum Mode { FAST, SAFE }
        public record Count(int calls) { public Count() { this(0); } }
      }
      public class Failure extends java.io.UncheckedIOException {
        private static final long serialVersionUID = 1;
        private String code;
        public Failure(java.io.IOException cause) { super(cause); }
      }
      package dev.gangway.sample.more;
      public @interface Named { String[] value() default {"\\""}; }
      """;

  @TempDir static Path scratch;
  private static Releases releases;

  @BeforeAll
  static void recordFirstRelease(@TempDir Path folder) throws Exception {
    releases = new Releases(folder, scratch);
    releases.record("first", Api.compile(SOURCE, scratch));
  }

  private static Api changed(String from, String to) throws Exception {
    assertTrue(SOURCE.contains(from), from);
    return Api.compile(SOURCE.replace(from, to), scratch);
  }

  private static void assertFails(String expected, Executable check) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public int run(String... names) { return 0; } | '' | Runner.run: METHOD_REMOVED
          public int run | public long run | Runner.run: METHOD_RETURN_TYPE_CHANGED
          String text(); | String text(); int size(); | Value.size: METHOD_ADDED_TO_INTERFACE
          List<String> | List<Object> | Runner.names: METHOD_RETURN_TYPE_GENERICS_CHANGED
          (T how) | (T how) throws Exception | Runner.stop: METHOD_NOW_THROWS_CHECKED_EXCEPTION
          public interface Value { String text(); } | '' | Value: CLASS_REMOVED
          FAST, SAFE | FAST | Mode.SAFE: FIELD_REMOVED
          serialVersionUID = 1 | serialVersionUID = 2 | Failure: serialVersionUID modified
          private String code | private int code | Failure: type of field has changed
          """)
  void aBreakFails(String from, String to, String expected) throws Exception {
    Api api = changed(from, to);
    assertFails(expected, () -> releases.assertKeptBy(api));
  }

  @Test
  void aPrivateChangePasses() throws Exception {
    Api api = changed("(int hidden) {}", "(long other) {} private void help() {}");
    releases.assertKeptBy(api);
    releases.assertRecorded(api);
  }

  @Test
  void anAdditionFailsUntilItIsRecorded(@TempDir Path folder) throws Exception {
    Releases own = new Releases(folder, scratch);
    Api first = Api.compile(SOURCE, scratch);
    Api second = changed("String text();", "String text(); default int size() { return 0; }");
    own.record("first", first);
    own.assertKeptBy(second);
    assertFails(
        "scripts/record-api NAME\n  public default int size()", () -> own.assertRecorded(second));
    own.record("second", second);
    own.assertRecorded(second);
    assertFails("second.api", () -> own.assertKeptBy(first));
  }

  @Test
  void recordingRefusesABreakATakenNameAndAPath() throws Exception {
    Api broken = changed("public int run", "int run");
    assertFails("Runner.run", () -> releases.record("second", broken));
    assertFails("exists", () -> releases.record("first", broken));
    assertFails("Name the release", () -> releases.record("../second", broken));
    assertEquals(Set.of("first.api"), releases.read().keySet());
  }
}
