package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.bindings.net.StreamBinding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Starts child processes. */
public final class ChildBinding {
  private ChildBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function("spawn", args -> spawn(instance, args));
    binding.function("spawnSync", args -> spawnSync(instance, args));
    binding.function("kill", args -> args.opaque(0, Child.class).kill(args.int32(1)));
    binding.procedure(
        "setReferenced", args -> args.opaque(0, Child.class).setReferenced(args.bool(1)));
  }

  /** Takes a plan, a descriptor or stream for each slot, and a callback. Gives [child, pid]. */
  private static Object spawn(NodeInstance instance, Arguments args) {
    Js js = instance.js();
    Command command = Command.from(instance, args.get(0));
    List<Child.Slot> slots = new ArrayList<>();
    for (Object slot : js.elements(args.get(1))) {
      slots.add(
          slot instanceof Number fd
              ? Child.Slot.descriptor(fd.intValue())
              : Child.Slot.pipe(StreamBinding.streamOf(slot)));
    }
    Completion done = new Completion(instance, "PROCESSWRAP", args.get(2));
    Child child = new Child(instance.loop(), done::complete);
    return js.newArray(List.of(Values.opaque(child), done.started(child.start(command, slots))));
  }

  private static Object spawnSync(NodeInstance instance, Arguments args) {
    List<Integer> descriptors = new ArrayList<>();
    for (Object fd : instance.js().elements(args.get(1))) {
      descriptors.add((int) Values.toDouble(fd));
    }
    MemorySegment input = args.has(2) ? args.bytes(2) : MemorySegment.NULL;
    SynchronousRun.Limits limits =
        new SynchronousRun.Limits(args.int64(3), args.number(4), args.int32(5));
    return new SynchronousRun(Command.from(instance, args.get(0)), descriptors, input, limits)
        .run(instance);
  }
}
