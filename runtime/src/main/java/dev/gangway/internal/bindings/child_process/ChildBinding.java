package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.bindings.net.ScriptStream;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts child processes. */
@Binding("child_process")
final class ChildBinding {
  private static final String PLAN =
      "{ file: string, args: string[], envPairs: string[], cwd?: string, detached?: boolean,"
          + " uid?: number, gid?: number }";

  private final NodeInstance instance;

  ChildBinding(NodeInstance instance) {
    this.instance = instance;
  }

  /** Takes a descriptor or a stream for each slot. The pid is negative for an error. */
  @Export("[child: JavaHandle<'Child'>, pid: number]")
  List<Object> spawn(
      @Ts(PLAN) Object plan,
      @Ts("(number | JavaHandle<'ScriptStream'>)[]") Object[] stdio,
      @Ts("(code: number, signal: number) => void") Object onExit) {
    Command command = Command.from(instance, plan);
    List<Child.Slot> slots = new ArrayList<>();
    for (Object slot : stdio) {
      slots.add(
          slot instanceof Number fd
              ? Child.Slot.descriptor(fd.intValue())
              : Child.Slot.pipe(Values.unwrapOpaque(slot, ScriptStream.class).stream()));
    }
    Completion done = new Completion(instance, "PROCESSWRAP", onExit);
    Child child = new Child(instance.loop(), done::complete);
    return List.of(Values.opaque(child), done.started(child.start(command, slots)));
  }

  @Export(
      "{ pid: number, error: number, code: number, signal: number,"
          + " outputs: (ArrayBuffer | null)[] }")
  Object spawnSync(
      @Ts(PLAN) Object plan,
      @Ts("number[]") Object[] stdio,
      @Nullable MemorySegment input,
      long timeout,
      double maxBuffer,
      int killSignal) {
    List<Integer> descriptors = new ArrayList<>();
    for (Object fd : stdio) {
      descriptors.add((int) Values.toDouble(fd));
    }
    SynchronousRun.Limits limits = new SynchronousRun.Limits(timeout, maxBuffer, killSignal);
    Command command = Command.from(instance, plan);
    return new SynchronousRun(
            command, descriptors, input == null ? MemorySegment.NULL : input, limits)
        .run(instance);
  }

  @Export
  static int kill(Child child, int signal) {
    return child.kill(signal);
  }

  @Export
  static void setReferenced(Child child, boolean referenced) {
    child.setReferenced(referenced);
  }
}
