package dev.gangway.internal.cli.tools;

import dev.gangway.internal.cli.options.Invocation;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.instance.NodeInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** --cpu-prof: samples the main thread until {@link #finish}. */
public final class Profiler {
  private final Path file;
  private final CpuProfile profile = new CpuProfile(now());
  private volatile boolean finished;

  private Profiler(Path file) {
    this.file = file;
  }

  /** Starts to sample the calling thread. */
  public static Profiler start(Invocation invocation, NodeInstance instance) {
    Profiler profiler = new Profiler(prepareFile(invocation));
    String micros = Objects.requireNonNullElse(invocation.value("--cpu-prof-interval"), "1000");
    long interval = TimeUnit.MICROSECONDS.toNanos(Long.parseLong(micros));
    try {
      Sampler sampler = new Sampler(instance.js().polyglot().getEngine(), Thread.currentThread());
      Thread.ofPlatform()
          .daemon()
          .name("gangway-profiler")
          .start(() -> profiler.sampleEvery(interval, sampler));
    } catch (ReflectiveOperationException e) {
      throw new UsageException("--cpu-prof needs org.graalvm.tools:profiler-tool: " + e);
    }
    return profiler;
  }

  /** Fails now, and not after the run, if the profile has nowhere to go. */
  private static Path prepareFile(Invocation invocation) {
    String time =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyyMMdd.HHmmss"));
    String name =
        Objects.requireNonNullElse(
            invocation.value("--cpu-prof-name"), "CPU." + time + ".${pid}.0.001.cpuprofile");
    String folder = Objects.requireNonNullElse(invocation.value("--cpu-prof-dir"), "");
    try {
      Path file = Path.of(folder).toAbsolutePath().resolve(OutputNames.withPid(name));
      if (!Files.isWritable(Files.createDirectories(Objects.requireNonNull(file.getParent())))) {
        throw new IOException("the folder is not writable");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw new UsageException(
          "cannot write the CPU profile: " + e.getMessage() + ". Choose another --cpu-prof-dir.");
    }
  }

  private void sampleEvery(long nanos, Sampler sampler) {
    try {
      while (!finished) {
        long time = now();
        List<CpuProfile.Frame> stack = sampler.sample();
        synchronized (profile) {
          profile.add(time, stack);
        }
        LockSupport.parkNanos(nanos);
      }
    } catch (ReflectiveOperationException e) {
      System.err.println("gangway: the CPU profile ends early: " + e.getCause());
    }
  }

  /** Writes the profile. */
  public void finish() {
    finished = true;
    try {
      synchronized (profile) {
        Files.writeString(file, profile.toJson(now()));
      }
    } catch (IOException e) {
      System.err.println("gangway: cannot write the CPU profile: " + e.getMessage());
    }
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMicros(System.nanoTime());
  }
}
