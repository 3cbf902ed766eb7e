package dev.gangway.internal.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingProcessorTest {
  @TempDir Path output;

  @Test
  void declaresEachMemberToTypeScript() throws IOException {
    process(
        """
        @Binding("kettle/lid") class Sample {
          static class Lid {}
          @Constant static String maker() { return ""; }
          @Export @Nullable Lid open(double angle, @Nullable String why) { return null; }
          @Export("0 | 1") int shut(@Nullable Lid lid, @Ts("() => void") Object done) { return 0; }
        }
        """);
    String types = Files.readString(output.resolve("bindings.d.ts"));
    String expected =
        """
        interface Sample {
          readonly maker: string;
          open: (angle: number, why?: (string) | null | undefined) => JavaHandle<'Lid'> | undefined;
          shut: (lid: (JavaHandle<'Lid'>) | null | undefined, done: () => void) => 0 | 1;
        }

        interface InternalBindings {
          'kettle/lid': Sample;
        }
        """;
    assertTrue(types.contains(expected), types);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Binding class A { @Export void f(float x) {} }                    | A binding cannot take float. Use int, long
          @Binding class A { @Export void f(java.io.File x) {} }             | A binding cannot take java.io.File. Use
          @Binding class A { @Export char f() { return 0; } }                | A binding cannot return char. Use void, int
          @Binding class A { @Export java.util.List<A> f() { return null; } } | A binding cannot return java.util.List<dev.gangway.kettle.A>.
          @Binding class A { @Export void f(Object... x) {} }                | A binding cannot take varargs.
          @Binding class A { @Export private void f() {} }                   | The glue cannot call a private method.
          @Binding class A { @Export void f() {} @Export void f(int x) {} }  | Scripts cannot choose between overloads.
          @Binding class A { @Constant int f(int x) { return x; } }          | A @Constant has no parameters.
          @Binding("teapot") class A {}                                      | A binding goes by its package's name. Call it "kettle"
          @Binding("kettle") class A {} @Binding("kettle") class B {}        | Two bindings are called kettle.
          class A { @Export void f() {} }                                    | No script can reach this member.
          """)
  void refusesWhatItCannotBind(String source, String message) {
    List<String> errors = process(source);
    assertEquals(1, errors.stream().filter(e -> e.startsWith(message)).count(), errors::toString);
  }

  /** Returns what the compiler says. The glue itself is compiled and run by the runtime's tests. */
  private List<String> process(String declarations) {
    String source =
        "package dev.gangway.kettle; import dev.gangway.internal.declare.*;"
            + " import org.jspecify.annotations.Nullable; "
            + declarations;
    var file = SimpleJavaFileObject.forSource(URI.create("string:///Sample.java"), source);
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    List<String> options = List.of("-proc:only", "-s", output.toString());
    var task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, diagnostics, options, null, List.of(file));
    task.setProcessors(List.of(new BindingProcessor()));
    task.call();
    return diagnostics.getDiagnostics().stream().map(d -> d.getMessage(Locale.ROOT)).toList();
  }
}
