package dev.gangway.internal.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md on the compiled classes. */
class LayersTest {
  private static final String INTERNAL = "dev.gangway.internal.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.gangway");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Maven orders the modules. These are the layers inside the runtime's. */
  @Test
  void theRuntimesLayersPointDown() {
    List<String> downwards = List.of("embed", "registry", "bindings", "instance", "loop");
    for (int i = 1; i < downwards.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + downwards.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              downwards.subList(0, i).stream()
                  .map(name -> INTERNAL + name + "..")
                  .toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void thePublicApiKnowsNoImplementation() {
    classes()
        .that()
        .resideInAnyPackage("dev.gangway", INTERNAL + "spi")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..", "org.jspecify..", "dev.gangway", INTERNAL + "spi", INTERNAL + "bundled")
        .check(CLASSES);
  }

  @Test
  void whoUsesTheEnginesOwnClasses() {
    assertEquals(Set.of("cli.tools", "engine", "napi"), areasUsing("com.oracle."));
  }

  @Test
  void whoUsesThePolyglotApi() {
    assertEquals(
        Set.of("bind", "cli.tools", "embed", "engine", "instance"), areasUsing("org.graalvm."));
  }

  @Test
  void whoUsesUnsafe() {
    assertEquals(
        Set.of("platform.Memory"),
        classesWhere(type -> uses(type, "sun.") || uses(type, "jdk.internal.")));
  }

  /** Others may hold a MemorySegment. On the module path, one module is granted native access. */
  @Test
  void whoLinksNativeCodeOrMakesSegmentsOfAddresses() {
    assertEquals(
        Set.of(
            "platform.Memory",
            "platform.NativeCallback",
            "platform.NativeFunction",
            "platform.Symbols"),
        classesWhere(
            type ->
                uses(type, "java.lang.foreign.Linker")
                    || uses(type, "java.lang.foreign.SymbolLookup")
                    || calls(type, "reinterpret", "ofAddress", "loadLibrary")));
  }

  @Test
  void whoReachesPrivateMembers() {
    assertEquals(
        Set.of(
            "cli.tools.Inspector",
            "engine.EngineShutdownHook",
            "engine.LateCompiler",
            "engine.repairs.RepairingNodeFactory",
            "platform.Memory",
            // These reach the application's own types, which need not be public.
            "embed.BoundInterface",
            "embed.types.Types"),
        classesWhere(
            type ->
                calls(
                    type,
                    "setAccessible",
                    "trySetAccessible",
                    "privateLookupIn",
                    "getDeclaredField")));
  }

  private static Set<String> areasUsing(String prefix) {
    return classesWhere(type -> uses(type, prefix)).stream()
        .map(name -> name.replaceFirst("^(cli\\.[a-z]+|[a-z]+)\\..*", "$1"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Names top-level classes, from {@code internal} on. */
  private static Set<String> classesWhere(Predicate<JavaClass> test) {
    return CLASSES.stream()
        .filter(test)
        .map(type -> type.getName().replace(INTERNAL, "").replaceFirst("\\$.*", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean uses(JavaClass type, String prefix) {
    return type.getDirectDependenciesFromSelf().stream()
        .anyMatch(
            dependency ->
                dependency.getTargetClass().getBaseComponentType().getName().startsWith(prefix));
  }

  private static boolean calls(JavaClass type, String... methodsOfTheJdk) {
    return type.getAccessesFromSelf().stream()
        .filter(access -> access.getTargetOwner().getName().startsWith("java.lang."))
        .map(JavaAccess::getName)
        .anyMatch(List.of(methodsOfTheJdk)::contains);
  }
}
