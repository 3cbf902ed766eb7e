package dev.gangway.internal.bindings.net;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.StreamRequest;
import dev.gangway.internal.loop.UvError;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.generated.Constants;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** Addresses and options of TCP and Unix sockets. */
final class SocketFunctions {
  private static final NativeFunction TCP_BIND = NativeFunction.named("uv_tcp_bind");
  private static final NativeFunction TCP_CONNECT = NativeFunction.named("uv_tcp_connect");
  private static final NativeFunction NO_DELAY = NativeFunction.named("uv_tcp_nodelay");
  private static final NativeFunction KEEP_ALIVE = NativeFunction.named("uv_tcp_keepalive");
  private static final NativeFunction LOCAL_NAME = NativeFunction.named("uv_tcp_getsockname");
  private static final NativeFunction PEER_NAME = NativeFunction.named("uv_tcp_getpeername");
  private static final NativeFunction PIPE_BIND = NativeFunction.named("uv_pipe_bind");
  private static final NativeFunction PIPE_CONNECT = NativeFunction.named("uv_pipe_connect");
  private static final NativeFunction PIPE_CHMOD = NativeFunction.named("uv_pipe_chmod");
  private static final NativeFunction SET_OPTION = NativeFunction.named("setsockopt");

  private static final int SOCKET_LEVEL = 1;
  private static final int LINGER = 13;

  /** What fits in {@code sun_path}. libuv would cut a longer path short, and use another file. */
  private static final int LONGEST_PATH = 107;

  private SocketFunctions() {}

  static void addTo(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function("bind", SocketFunctions::bind);
    binding.function("connect", args -> connect(instance, args));
    binding.function(
        "bindPath",
        args ->
            withPath(
                instance,
                args.string(1),
                path -> StreamBinding.stream(args).call(PIPE_BIND, path, 0)));
    binding.function("connectPath", args -> connectPath(instance, args));
    binding.function("openToAll", args -> setOption(PIPE_CHMOD, args));
    binding.function("setNoDelay", args -> setOption(NO_DELAY, args));
    binding.function("setKeepAlive", args -> setOption(KEEP_ALIVE, args));
    binding.function("localAddress", args -> address(binding.js(), LOCAL_NAME, args));
    binding.function("remoteAddress", args -> address(binding.js(), PEER_NAME, args));
    binding.procedure("resetOnClose", args -> resetOnClose(StreamBinding.stream(args)));
  }

  private static int setOption(NativeFunction setter, Arguments args) {
    return StreamBinding.stream(args).call(setter, args.int32(1), args.int32(2));
  }

  private static int bind(Arguments args) {
    UvStream stream = StreamBinding.stream(args);
    int flags = args.bool(3) ? Constants.UV_TCP_IPV6ONLY() : 0;
    return SocketAddresses.with(
        args.string(1), args.int32(2), address -> stream.call(TCP_BIND, address, flags));
  }

  private static int connect(NodeInstance instance, Arguments args) {
    UvStream stream = StreamBinding.stream(args);
    Completion done = new Completion(instance, "TCPCONNECTWRAP", args.get(3));
    return done.started(
        SocketAddresses.with(
            args.string(1), args.int32(2), address -> connectTo(stream, address, done)));
  }

  private static int connectTo(UvStream stream, long address, Completion done) {
    return stream.request(
        Constants.UV_CONNECT(),
        done::complete,
        request ->
            (int) TCP_CONNECT.call(request, stream.pointer(), address, StreamRequest.ON_DONE));
  }

  private static int connectPath(NodeInstance instance, Arguments args) {
    UvStream stream = StreamBinding.stream(args);
    Completion done = new Completion(instance, "PIPECONNECTWRAP", args.get(2));
    return done.started(
        withPath(instance, args.string(1), path -> connectToPath(stream, path, done)));
  }

  private static int connectToPath(UvStream stream, long path, Completion done) {
    return stream.request(
        Constants.UV_CONNECT(),
        done::complete,
        request -> {
          // This returns nothing, and reports every failure to the callback.
          PIPE_CONNECT.call(request, stream.pointer(), path, StreamRequest.ON_DONE);
          return 0;
        });
  }

  private static int withPath(NodeInstance instance, String path, LongToIntFunction use) {
    boolean asGiven = path.startsWith("/") || instance.options().ownsProcess;
    try (Scratch scratch = new Scratch()) {
      long text = scratch.string(asGiven ? path : instance.directory() + "/" + path);
      return path.indexOf('\0') >= 0 || Memory.stringLength(text) > LONGEST_PATH
          ? UvError.INVALID
          : use.applyAsInt(text);
    }
  }

  private static @Nullable Object address(Js js, NativeFunction getter, Arguments args) {
    try (Scratch scratch = new Scratch()) {
      long address = scratch.allocate(SocketAddresses.SIZE);
      long length = scratch.allocate(Integer.BYTES);
      Memory.putInt(length, SocketAddresses.SIZE);
      int status = StreamBinding.stream(args).call(getter, address, length);
      return status < 0 ? null : SocketAddresses.describe(js, address);
    }
  }

  /** Lingering for no time makes the close send a reset. */
  private static void resetOnClose(UvStream stream) {
    try (Scratch scratch = new Scratch()) {
      long linger = scratch.allocate(2L * Integer.BYTES);
      Memory.putInt(linger, 1);
      SET_OPTION.call(stream.descriptor(), SOCKET_LEVEL, LINGER, linger, 2L * Integer.BYTES);
    }
  }
}
