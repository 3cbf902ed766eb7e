package dev.gangway.internal.bindings.stdio;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Uv;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Synchronous access to an instance's standard streams. */
@Binding("stdio")
public final class StdioBinding {

  /** Stands beside the values of {@code uv_handle_type} for a stream that the embedder gave. */
  private static final int REPLACED = -1;

  private final NodeInstance instance;

  StdioBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Constant
  boolean ownsProcess() {
    return instance.options().ownsProcess;
  }

  /** Returns 0 or a libuv error number. */
  @Export
  int write(int fd, @Ts("string | ArrayBufferView") Object data) {
    byte[] bytes =
        Values.isString(data)
            ? Values.toJavaString(data).getBytes(UTF_8)
            : Bytes.of(data).toArray(JAVA_BYTE);
    OutputStream stream = replacement(instance, fd);
    return stream != null
        ? writeTo(stream, bytes)
        : NativeFiles.writeFully(fd, bytes, instance::isStopping);
  }

  @Export
  int kindOf(int fd) {
    return isReplaced(instance, fd) ? REPLACED : Uv.uv_guess_handle(fd);
  }

  @Export
  void readReplaced(@Ts("(dataOrFailure?: ArrayBuffer | string) => void") Object callback) {
    ReplacedInput.read(instance, callback);
  }

  @Export
  void hold() {
    instance.hold();
  }

  @Export
  void release() {
    instance.release();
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

  private static int writeTo(OutputStream stream, byte[] bytes) {
    try {
      stream.write(bytes);
      stream.flush();
      return 0;
    } catch (IOException closedByEmbedder) {
      return Uv.UV_EPIPE;
    }
  }
}
