package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.NodeRuntime;
import dev.gangway.internal.cli.Session.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Applications that have pinned the oldest supported release of GraalJS, or of its compiler. */
class OldestEngineTest {
  private static final Path LIB = Session.ROOT.resolve("dist/lib");
  private static final Path OLDEST = Session.ROOT.resolve("cli/target/oldest-engine");

  @TempDir Path folder;

  /** Runs a script in an embedded runtime. */
  public static final class Application {
    private Application() {}

    public static void main(String[] arguments) {
      try (NodeRuntime node = NodeRuntime.builder().build()) {
        node.eval(arguments[0]);
      }
      System.out.println(Engine.class.getProtectionDomain().getCodeSource().getLocation());
    }
  }

  @Test
  void everyEngineMemberThatGangwayNamesExists() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : librariesWithOldestEngine()) {
      urls.add(jar.toUri().toURL());
    }
    Set<String> missing = new TreeSet<>();
    int checked = 0;
    try (var loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (PoolEntry entry : constantsOfGangway()) {
        if (entry instanceof ClassEntry type && isEngines(type)) {
          if (loader.getResource(type.asInternalName() + ".class") == null) {
            missing.add(type.asInternalName());
          }
        } else if (entry instanceof MemberRefEntry member && isEngines(member.owner())) {
          checked++;
          if (!declaresOrInherits(loader, member.owner(), member)) {
            missing.add(member.toString());
          }
        }
      }
    }
    assertEquals(Set.of(), missing);
    assertTrue(checked > 100, "Only " + checked + " references were found");
  }

  @Test
  void theLibraryRunsOnTheOldestEngine() throws Exception {
    String script =
        """
        const twice = (value) => () => Buffer.from(/b+/.exec(value)[0].repeat(2)).toString('hex');
        console.log(require('vm').runInNewContext('twice("abc")()', { twice }));
        """;
    Outcome outcome = runApplication(librariesWithOldestEngine(), script);
    assertContains(outcome.stdout() + outcome.stderr(), "6262\n", "/oldest-engine/polyglot-");
  }

  @Test
  void theOldestCompilerServesTheNewestEngine() throws Exception {
    List<Path> compiler = jars(OLDEST, "(truffle-compiler|collections|word)-.*");
    compiler.addAll(jars(LIB.resolve("compiler"), "compiler-.*"));
    Path log = folder.resolve("compilations");
    Outcome outcome =
        runApplication(
            jars(LIB, ".*"),
            "const hot = (i) => i * 2; let sum = 0; for (let i = 0; i < 2e4; i++) sum += hot(i); console.log(sum)",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+EnableJVMCI",
            "--upgrade-module-path=" + searchPath(compiler),
            "-Dpolyglot.engine.CompileOnly=hot",
            "-Dpolyglot.engine.BackgroundCompilation=false",
            "-Dpolyglot.engine.TraceCompilation=true",
            "-Dpolyglot.log.file=" + log);
    assertContains(outcome.stdout() + outcome.stderr(), "399980000\n");
    assertContains(Files.readString(log), "opt done");
  }

  @Test
  void aPinOfPolyglotAloneIsNamed() throws Exception {
    List<Path> libraries = jars(OLDEST, "polyglot-.*");
    libraries.addAll(jars(LIB, ".*"));
    assertContains(runApplication(libraries, "").stderr(), "org.graalvm.polyglot:polyglot is ");
  }

  private Outcome runApplication(List<Path> libraries, String script, String... flags)
      throws Exception {
    List<String> words = new ArrayList<>(List.of(flags));
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED", "-cp"));
    words.add(
        Session.ROOT.resolve("cli/target/test-classes")
            + File.pathSeparator
            + searchPath(libraries));
    words.addAll(List.of(Application.class.getName(), script));
    String java = System.getProperty("java.home") + "/bin/java";
    try (Session session = new Session(folder, Map.of(), java, words.toArray(String[]::new))) {
      return session.finish();
    }
  }

  private static List<Path> librariesWithOldestEngine() throws IOException {
    List<Path> libraries = jars(OLDEST, ".*");
    libraries.addAll(
        jars(LIB, "(?!js-|regex-|polyglot-|truffle-|collections-|word-|gangway-cli).*"));
    return libraries;
  }

  private static List<Path> jars(Path place, String namePattern) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return new ArrayList<>(
          files
              .filter(file -> file.getFileName().toString().matches(namePattern + "\\.jar"))
              .toList());
    }
  }

  private static String searchPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static List<PoolEntry> constantsOfGangway() throws IOException {
    List<PoolEntry> constants = new ArrayList<>();
    for (Path path : jars(LIB, "gangway-(?!cli).*")) {
      try (JarFile jar = new JarFile(path.toFile())) {
        for (var entry : Collections.list(jar.entries())) {
          if (entry.getName().endsWith(".class")) {
            byte[] bytes = jar.getInputStream(entry).readAllBytes();
            ClassFile.of().parse(bytes).constantPool().forEach(constants::add);
          }
        }
      }
    }
    return constants;
  }

  private static boolean isEngines(ClassEntry type) {
    return type.asInternalName().matches("(com/oracle|org/graalvm)/.*");
  }

  private static boolean declaresOrInherits(
      ClassLoader loader, ClassEntry type, MemberRefEntry member) throws IOException {
    ClassModel model;
    try (var in = loader.getResourceAsStream(type.asInternalName() + ".class")) {
      if (in == null) {
        return false;
      }
      model = ClassFile.of().parse(in.readAllBytes());
    }
    String wanted = member.name().stringValue() + member.type();
    if (Stream.concat(
            model.fields().stream().map(it -> it.fieldName().stringValue() + it.fieldType()),
            model.methods().stream().map(it -> it.methodName().stringValue() + it.methodType()))
        .anyMatch(wanted::equals)) {
      return true;
    }
    List<ClassEntry> parents = new ArrayList<>(model.interfaces());
    model.superclass().ifPresent(parents::add);
    for (ClassEntry parent : parents) {
      if (declaresOrInherits(loader, parent, member)) {
        return true;
      }
    }
    return false;
  }
}
