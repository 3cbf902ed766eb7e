package dev.gangway.internal.bindings.stdio;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Uv;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Synchronous access to an instance's standard streams. */
public final class StdioBinding {

  /** Stands beside the values of {@code uv_handle_type} for a stream that the embedder gave. */
  private static final int REPLACED = -1;

  private StdioBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function("write", args -> write(instance, args.int32(0), bytesOf(args)));
    binding.function(
        "kindOf",
        args -> isReplaced(instance, args.int32(0)) ? REPLACED : Uv.uv_guess_handle(args.int32(0)));
    binding.value("ownsProcess", instance.options().ownsProcess);
    binding.procedure("readReplaced", args -> ReplacedInput.read(instance, args.get(0)));
    binding.procedure("hold", _ -> instance.hold());
    binding.procedure("release", _ -> instance.release());
  }

  private static byte[] bytesOf(Arguments args) {
    return Values.isString(args.get(1))
        ? args.string(1).getBytes(UTF_8)
        : args.bytes(1).toArray(JAVA_BYTE);
  }

  public static boolean isReplaced(NodeInstance instance, int fd) {
    return fd == 0 ? instance.options().stdin != null : replacement(instance, fd) != null;
  }

  private static @Nullable OutputStream replacement(NodeInstance instance, int fd) {
    return switch (fd) {
      case 1 -> instance.options().stdout;
      case 2 -> instance.options().stderr;
      default -> null;
    };
  }

  /** Returns 0 or a libuv error number. */
  private static int write(NodeInstance instance, int fd, byte[] bytes) {
    OutputStream stream = replacement(instance, fd);
    return stream != null
        ? write(stream, bytes)
        : NativeFiles.writeFully(fd, bytes, instance::isStopping);
  }

  private static int write(OutputStream stream, byte[] bytes) {
    try {
      stream.write(bytes);
      stream.flush();
      return 0;
    } catch (IOException closedByEmbedder) {
      return Uv.UV_EPIPE;
    }
  }
}
