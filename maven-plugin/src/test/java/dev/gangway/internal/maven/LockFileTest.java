package dev.gangway.internal.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockFileTest extends ProjectFixture {
  private static final String COMMAND = "`npm install --package-lock-only";

  @Test
  void installsWhatRunsWhereTheLockFilePlacesIt() throws Exception {
    publish(
        "a",
        """
        dependencies:{b:'2', cycle:'1'}, peerDependencies:{peer:'1', tool:'1', absent:'1'},
        peerDependenciesMeta:{tool:{optional:true}}, hasInstallScript:true""");
    publish("a/node_modules/b", "version:'2.0.0'");
    publish("b", "");
    publish("cycle", "dependencies:{a:'1'}");
    publish("peer", "peer:true");
    publish("tool", "dev:true");
    publish("alias", "name:'@scope/real'");
    publish("unused", "extraneous:true");
    lock("dependencies:{a:'^1', b:'1.0.0', alias:'npm:@scope/real@1'}, devDependencies:{tool:'1'}");
    bundle.execute();
    assertEquals(List.of("a", "a/node_modules/b", "alias", "b", "cycle", "peer"), installed());
    assertTrue(
        Files.readString(output.resolve("node_modules/a/node_modules/b/package.json"))
            .contains("2.0.0"));
    assertTrue(log.contains("Install scripts were not run: a@1.0.0"), log.toString());
  }

  @Test
  void bundledDependenciesComeWithTheirHolder() throws Exception {
    publish(
        "a",
        "dependencies:{inner:'1', newer:'1'}, bundleDependencies:[inner], inBundle:true",
        "node_modules/inner/package.json",
        "{}",
        "node_modules/mac/package.json",
        "{}",
        "node_modules/newer/old.js",
        "");
    entries.add("node_modules/a/node_modules/inner", json("version:'1.0.0', inBundle:true"));
    entries.add(
        "node_modules/a/node_modules/mac", json("version:'1.0.0', inBundle:true, os:[darwin]"));
    publish("a/node_modules/newer", "");
    lock("dependencies:{a:'1'}, bundleDependencies:[a]");
    bundle.execute();
    assertEquals(List.of("a", "a/node_modules/inner", "a/node_modules/newer"), installed());
    assertFalse(bundled().toString().contains("old.js"));
    assertEquals(2, registry.requests.size());
  }

  @Test
  void keepsOnlyTheChosenPlatformsPackages() throws Exception {
    publish("p-linux-x64", "os:[linux], cpu:[x64], libc:[glibc]");
    publish("p-linux-arm64", "os:linux, cpu:[arm64]");
    publish("p-linux-x64-musl", "os:[linux], cpu:[x64]");
    publish("quiet", "os:[linux], cpu:[x64], libc:[musl]");
    entry("quiet").remove("libc");
    publish("mac", "os:[darwin], dependencies:{helper:'1'}");
    publish("helper", "");
    publish("wrapper", "dependencies:{mac:'1'}");
    publish("unix", "os:['!win32']");
    lock(
        """
        optionalDependencies:{'p-linux-x64':'1', 'p-linux-arm64':'1', 'p-linux-x64-musl':'1',
        quiet:'1', mac:'1', wrapper:'1', unix:'1'}""");
    bundle.execute();
    assertEquals(List.of("p-linux-x64", "unix"), installed());
    assertEquals(3, registry.requests.size(), "only quiet is downloaded in vain");

    bundle.platforms = List.of("linux-arm64", "linux-x64");
    bundle.execute();
    assertEquals(List.of("p-linux-arm64", "p-linux-x64", "unix"), installed());

    lock("dependencies:{wrapper:'1'}");
    assertFails("mac@1.0.0 is required", "Linux x64", "Make wrapper an optional");
    bundle.platforms = List.of("darwin-arm64");
    assertFails("does not run on darwin-arm64", "linux-x64");
  }

  @Test
  void aMissingOrStaleLockFileGivesTheCommand() throws Exception {
    assertFails("There is no", "package.json", "npm init");
    write("node/package.json", "{}");
    bundle.execute();
    assertEquals(List.of("package.json"), bundled());
    write("node/package.json", "{\n\"dependencies\":");
    assertFails("package.json: not valid JSON at line 2.");
    write("node/package.json", json("dependencies:{a:'1'}").toString());
    assertFails("no package-lock.json", COMMAND, node.toString());

    publish("a", "");
    for (String changed : List.of("dependencies:{a:'2'}", "dependencies:{a:'1', b:'1'}", "")) {
      lock("dependencies:{a:'1'}");
      write("node/package.json", json(changed).toString());
      assertFails("out of date", COMMAND);
    }
    lock("dependencies:{a:'1.0.1'}");
    assertFails("differ on a", COMMAND);
    publish("a", "dependencies:{b:'1'}");
    lock("dependencies:{a:'1'}");
    assertFails("it lacks b, which a@1.0.0 needs", COMMAND);
    assertEquals(List.of(), registry.requests);
  }

  @Test
  void readsVersionsTwoAndThreeAndPrefersAShrinkwrap() throws Exception {
    publish("a", "");
    lock("dependencies:{a:'1'}");
    write("node/package-lock.json", "{\"lockfileVersion\":1}");
    assertFails("lockfileVersion 1", COMMAND + " --lockfile-version=3`");
    write("node/npm-shrinkwrap.json", "\uFEFF{\"lockfileVersion\":2,\"packages\":" + entries + "}");
    bundle.execute();
    assertEquals(List.of("a"), installed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "version:'1.0.0', resolved:'git+ssh://git@git.invalid/a.git#0' | a is a git dependency",
        "version:'1.0.0', resolved:'file:../a.tgz'                     | a is a file: dependency",
        "link:true, resolved:'../a'                                    | a is a link to a folder",
        "version:'1.0.0'                                               | no usable integrity hash",
        "version:'1.0.0', integrity:'md5-AAAAAAAAAAAAAAAAAAAAAA=='     | no usable integrity hash",
        "version:'../../1.0.0'                                         | no valid name and version",
        "version:'1.0.0', dependencies:{'../b':'1'}                    | not a package's name"
      })
  void refusesWhatItCannotInstall(String entry, String message) throws Exception {
    entries.add("node_modules/a", json(entry));
    lock("dependencies:{a:'1'}");
    assertFails(message);
    assertEquals(List.of(), registry.requests);
  }

  @Test
  void refusesWorkspacesButNotAnUnsupportedDevDependency() throws Exception {
    entries.add("node_modules/a", json("link:true, resolved:'../a', dev:true"));
    lock("devDependencies:{a:'file:../a'}");
    bundle.execute();
    assertEquals(List.of(), installed());
    lock("workspaces:[a]");
    assertFails("has workspaces");
  }
}
