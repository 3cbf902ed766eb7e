package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.NodeInstance;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One function for each {@link Operation}: {@code name(callback, exact, ...arguments)}. Without a
 * callback it returns the outcome, which is a negative number for an error. {@code exact} asks for
 * BigInts in place of numbers, and for names as one character per byte.
 */
public final class FsBinding {
  private FsBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    OpenFiles files = instance.service(OpenFiles.class, OpenFiles::new);
    // Made one by one, since a script uses few and each costs start-up time.
    binding.function(
        "operation",
        name -> {
          Operation operation = Operation.valueOf(name.string(0).toUpperCase(Locale.ROOT));
          return binding
              .js()
              .newFunction(name.string(0), args -> perform(instance, files, operation, args));
        });
  }

  private static @Nullable Object perform(
      NodeInstance instance, OpenFiles files, Operation operation, Arguments args) {
    FileCall call = new FileCall(instance, files, operation, args);
    if (operation.isOnDescriptor()
        && RedirectedStdio.covers(instance.options(), call.descriptor())) {
      return RedirectedStdio.perform(instance, call, args.get(0));
    } else if (args.has(0)) {
      return new FileRequest(instance, files, call, args.get(0)).start();
    }
    return call.performNow();
  }
}
