package dev.gangway.internal.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.maven.support.BuildException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BindTest extends ProjectFixture {
  @Test
  void generatesFromDevTypesThatStayOutOfTheBundle() throws Exception {
    publish("adder", "", "index.js", "");
    publish("@types/adder", "dev:true", "index.d.ts", "export function add(a: number): number;");
    publish("untyped", "", "index.js", "");
    publish("linter", "dev:true");
    lock("dependencies:{adder:'1', untyped:'1'}, devDependencies:{'@types/adder':'1', linter:'1'}");
    BindMojo bind = configure(new BindMojo(), "target");
    bind.execution = "default";
    bind.execute();
    bundle.execute();
    Path sources = folder.resolve("target/generated-sources/gangway");
    assertTrue(Files.readString(sources.resolve("npm/adder/AdderModule.java")).contains(" add("));
    assertEquals(List.of(sources.toString()), bind.project.getCompileSourceRoots());
    assertTrue(log.toString().contains("untyped has no interfaces"), log.toString());
    assertEquals(List.of("adder", "untyped"), installed());
    assertEquals(3, registry.requests.size());

    log.clear();
    bind.execute();
    assertEquals(List.of("The interfaces are up to date"), log);

    bind.packages = List.of("adder=com.example.sums", "untyped");
    assertFails(bind, "untyped");
    assertTrue(Files.exists(sources.resolve("com/example/sums/AdderModule.java")));
    assertFalse(Files.exists(sources.resolve("npm/adder")));
  }

  @Test
  void namesAJavaPackageForEachPackage() {
    assertEquals(
        List.of("npm.node_rs.argon2", "npm._long", "npm._7zip_bin", "npm.lodash_get", "a.b"),
        Binding.parse(List.of("@node-rs/argon2", "long", "7zip-bin", "lodash.get", " x = a.b "))
            .stream()
            .map(Binding::javaPackage)
            .toList());
    String message =
        assertThrows(BuildException.class, () -> Binding.parse(List.of("a-b", "a.b"))).getMessage();
    assertTrue(message.startsWith("a-b and a.b would share the Java package npm.a_b"), message);
  }
}
