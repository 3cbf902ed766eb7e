package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.tasks.AsyncWaits;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.engine.tasks.Rejections;
import dev.gangway.internal.instance.CallbackScopes;

/** The queues that run at the end of a callback: ticks, microtasks and rejections. */
public final class TasksBinding {
  private TasksBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    InstanceAgent agent = binding.instance().agent();
    CallbackScopes callbacks = binding.instance().callbacks();
    Rejections rejections = callbacks.rejections();
    binding.procedure("requestTicks", _ -> callbacks.requestTicks());
    binding.procedure("enqueueMicrotask", args -> agent.enqueueMicrotask(args.get(0)));
    binding.function(
        "runMicrotasks",
        _ -> {
          js.runMicrotasks();
          return !rejections.isEmpty();
        });
  }

  public static void fillRejections(Binding binding) {
    Rejections rejections = binding.instance().callbacks().rejections();
    binding.function("unhandledCount", _ -> rejections.unhandledCount());
    binding.function("takeUnhandled", _ -> rejections.takeUnhandled());
    binding.function("takeHandledLate", _ -> rejections.takeHandledLate());
  }

  public static void fillAtomics(Binding binding) {
    binding.procedure(
        "timeOut",
        args -> AsyncWaits.timeOut(binding.js(), args.get(0), args.int32(1), args.get(2)));
  }

  public static void fillAsyncContext(Binding binding) {
    InstanceAgent agent = binding.instance().agent();
    CallbackScopes callbacks = binding.instance().callbacks();
    binding.function("isRunningMain", _ -> binding.instance().isRunningMain());
    binding.function("currentStores", _ -> agent.stores());
    binding.function("swapStores", args -> agent.swapStores(args.get(0)));
    binding.procedure("trackNativeResources", args -> callbacks.setTracker(args.get(0)));
    binding.procedure(
        "observePromises", args -> agent.observePromises(args.has(0) ? args.get(0) : null));
  }
}
