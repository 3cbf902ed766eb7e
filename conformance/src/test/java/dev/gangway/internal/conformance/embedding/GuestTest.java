package dev.gangway.internal.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.NodeRuntime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Addons and children in an application's process, which must stay as it is. */
class GuestTest {
  private static final Path SCRIPTS = Packages.CHECKOUT.resolve("test-addons/process");
  private static final Path ADDONS = Packages.CHECKOUT.resolve("target/cmake/test-addons");

  @TempDir Path folder;

  /** Runs {@link GuestHost} outside the C locale, with SIGHUP ignored, on three pipes. */
  private String runInHost(Path script) throws IOException, InterruptedException {
    List<String> command =
        List.of(
            "sh",
            "-c",
            "trap '' HUP; echo input | { \"$@\" 2>&1 >&3 3>&- | cat; } 3>&1 | cat",
            "sh",
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            Jvm.NATIVE_ACCESS,
            Jvm.ALLOW_UNSAFE,
            "-cp",
            Jvm.CLASS_PATH,
            GuestHost.class.getName(),
            script.toString());
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("TEST_ADDONS", ADDONS.toString());
    Process host = builder.start();
    try {
      assertTrue(host.waitFor(5, TimeUnit.MINUTES), "The JVM did not exit");
    } finally {
      host.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    return Files.readString(output);
  }

  @ParameterizedTest
  @ValueSource(strings = {"surroundings", "fault_handlers"})
  void addonsFindWhatTheyDoOnNode(String name) throws Exception {
    assertEquals(
        Files.readString(SCRIPTS.resolve(name + ".expected")),
        runInHost(SCRIPTS.resolve(name + ".cjs")));
  }

  @Test
  void standardStreamsKeepTheirFlagsAndCallbacksTheirFileNames() throws Exception {
    String script =
        """
        const host = process._linkedBinding('host');
        const flags = () => `${[0, 1, 2].map((fd) => host.flagsOf(fd))}`;
        const before = flags();
        console.log(host.createFile('größe'));
        require('node:child_process').execSync('true', { stdio: ['ignore', 1, 2] });
        new (require('node:net').Socket)({ fd: 1, readable: false }).write('socket\\n');
        require('node:net').createServer().listen({ fd: 1 }).on('error', (error) => {
          console.log(error.code);
          process.stdin.on('data', (chunk) => console.log(`${chunk}`.trim(), flags() === before));
        });
        """;
    assertEquals(
        "größe\nsocket\nEINVAL\ninput true\nexit 0\n",
        runInHost(Files.writeString(folder.resolve("main.cjs"), script)));
  }

  @Test
  void theRuntimeThatStartsThePoolChoosesItsSize() throws Exception {
    String script =
        """
        const fs = require('node:fs');
        const isWorker = (id) => fs.readFileSync(`/proc/self/task/${id}/comm`, 'utf8') === 'libuv-worker\\n';
        const workers = () => fs.readdirSync('/proc/self/task').filter(isWorker).length;
        process.env.UV_THREADPOOL_SIZE = '7';
        fs.stat('.', () => console.log(workers()));
        """;
    assertEquals("7\nexit 0\n", runInHost(Files.writeString(folder.resolve("main.cjs"), script)));
  }

  /** Leaves an addon's job and a file operation stuck on libuv's pool, and ends. */
  public static final class Stuck {
    private Stuck() {}

    public static void main(String[] args) throws Exception {
      new ProcessBuilder("/usr/bin/mkfifo", "fifo").start().waitFor();
      NodeRuntime node = NodeRuntime.builder().build();
      node.eval("require('fs').open('fifo', () => {})");
      System.out.println(node.eval("require('" + args[0] + "').blockPoolThread()", Boolean.class));
      if (args[1].equals("exit")) {
        System.exit(0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit", "return"})
  void theJvmEndsWithPoolJobsThatNeverDo(String ending) throws Exception {
    String addon = ADDONS.resolve("process_exit.node").toString();
    Jvm run =
        Jvm.run(
            folder,
            Jvm.CLASS_PATH,
            Jvm.NATIVE_ACCESS,
            Jvm.ALLOW_UNSAFE,
            Stuck.class.getName(),
            addon,
            ending);
    assertEquals(new Jvm(0, "true\n", ""), run);
  }
}
