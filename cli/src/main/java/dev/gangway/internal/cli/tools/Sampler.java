package dev.gangway.internal.cli.tools;

import com.oracle.truffle.api.source.SourceSection;
import dev.gangway.internal.cli.tools.CpuProfile.Frame;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;

/** Reads a thread's JavaScript stack with GraalVM's profiler, a run-time dependency. */
final class Sampler {
  private static final String PACKAGE = "com.oracle.truffle.tools.profiler.";

  /** A thread in native code reaches no safepoint, and so gives no sample. */
  private static final long PATIENCE_MILLIS = 10;

  private final Thread thread;
  private final Object sampler;
  private final Method takeSample;
  private final Method rootName;
  private final Method sourceSection;

  Sampler(Engine engine, Thread thread) throws ReflectiveOperationException {
    this.thread = thread;
    Class<?> type = Class.forName(PACKAGE + "CPUSampler");
    Class<?> entry = Class.forName(PACKAGE + "StackTraceEntry");
    sampler = type.getMethod("find", Engine.class).invoke(null, engine);
    takeSample = type.getMethod("takeSample", long.class, TimeUnit.class);
    rootName = entry.getMethod("getRootName");
    sourceSection = entry.getMethod("getSourceSection");
  }

  /** Returns the stack, outermost frame first. */
  List<Frame> sample() throws ReflectiveOperationException {
    Map<?, ?> stacks =
        (Map<?, ?>) takeSample.invoke(sampler, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    List<Frame> frames = new ArrayList<>();
    if (stacks.get(thread) instanceof List<?> entries) {
      for (Object entry : entries.reversed()) {
        frames.add(frameOf(entry));
      }
    }
    return frames.isEmpty() ? List.of(Frame.named(activity())) : frames;
  }

  private Frame frameOf(Object entry) throws ReflectiveOperationException {
    String given = Objects.toString(rootName.invoke(entry), "");
    // GraalJS calls nameless code ":anonymous", ":=>" or ":program".
    String name = given.startsWith(":") ? "" : given;
    return sourceSection.invoke(entry) instanceof SourceSection place && place.isAvailable()
        ? new Frame(
            name, place.getSource().getName(), place.getStartLine() - 1, place.getStartColumn() - 1)
        : Frame.named(name);
  }

  /** Names the time without a JavaScript stack, as DevTools does. */
  private String activity() {
    boolean isWorking =
        Stream.of(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().startsWith("com.oracle.truffle."));
    return isWorking ? "(program)" : "(idle)";
  }
}
