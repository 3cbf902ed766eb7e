package dev.gangway.internal.bindings.net;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.StreamRequest;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.layouts.linger;
import dev.gangway.internal.platform.layouts.sockaddr_storage;
import dev.gangway.internal.platform.layouts.sockaddr_un;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** Addresses and options of TCP and Unix sockets. */
final class SocketFunctions {

  /** What fits in {@code sun_path}. libuv would cut a longer path short, and use another file. */
  private static final int LONGEST_PATH = (int) (sockaddr_un.SIZE - sockaddr_un.SUN_PATH) - 1;

  private interface AddressGetter {
    int get(long socket, long address, long size);
  }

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
                path -> StreamBinding.stream(args).call(pipe -> Uv.uv_pipe_bind(pipe, path))));
    binding.function("connectPath", args -> connectPath(instance, args));
    binding.function(
        "openToAll",
        args -> StreamBinding.stream(args).call(pipe -> Uv.uv_pipe_chmod(pipe, args.int32(1))));
    binding.function(
        "setNoDelay",
        args ->
            StreamBinding.stream(args).call(socket -> Uv.uv_tcp_nodelay(socket, args.int32(1))));
    binding.function(
        "setKeepAlive",
        args ->
            StreamBinding.stream(args)
                .call(socket -> Uv.uv_tcp_keepalive(socket, args.int32(1), args.int32(2))));
    binding.function("localAddress", args -> address(binding.js(), Uv::uv_tcp_getsockname, args));
    binding.function("remoteAddress", args -> address(binding.js(), Uv::uv_tcp_getpeername, args));
    binding.procedure("resetOnClose", args -> resetOnClose(StreamBinding.stream(args)));
  }

  private static int bind(Arguments args) {
    UvStream stream = StreamBinding.stream(args);
    int flags = args.bool(3) ? Uv.UV_TCP_IPV6ONLY : 0;
    return SocketAddresses.with(
        args.string(1),
        args.int32(2),
        address -> stream.call(socket -> Uv.uv_tcp_bind(socket, address, flags)));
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
        Uv.UV_CONNECT,
        done::complete,
        request -> Uv.uv_tcp_connect(request, stream.pointer(), address, StreamRequest.ON_DONE));
  }

  private static int connectPath(NodeInstance instance, Arguments args) {
    UvStream stream = StreamBinding.stream(args);
    Completion done = new Completion(instance, "PIPECONNECTWRAP", args.get(2));
    return done.started(
        withPath(instance, args.string(1), path -> connectToPath(stream, path, done)));
  }

  private static int connectToPath(UvStream stream, long path, Completion done) {
    return stream.request(
        Uv.UV_CONNECT,
        done::complete,
        request -> {
          // This returns nothing, and reports every failure to the callback.
          Uv.uv_pipe_connect(request, stream.pointer(), path, StreamRequest.ON_DONE);
          return 0;
        });
  }

  private static int withPath(NodeInstance instance, String path, LongToIntFunction use) {
    boolean asGiven = path.startsWith("/") || instance.options().ownsProcess;
    try (Scratch scratch = new Scratch()) {
      long text = scratch.string(asGiven ? path : instance.directory() + "/" + path);
      return path.indexOf('\0') >= 0 || Memory.stringLength(text) > LONGEST_PATH
          ? Uv.UV_EINVAL
          : use.applyAsInt(text);
    }
  }

  private static @Nullable Object address(Js js, AddressGetter getter, Arguments args) {
    try (Scratch scratch = new Scratch()) {
      long address = scratch.allocate(sockaddr_storage.SIZE);
      long length = scratch.allocate(Integer.BYTES);
      Memory.putInt(length, (int) sockaddr_storage.SIZE);
      int status = StreamBinding.stream(args).call(socket -> getter.get(socket, address, length));
      return status < 0 ? null : SocketAddresses.describe(js, address);
    }
  }

  /** Lingering for no time makes the close send a reset. */
  private static void resetOnClose(UvStream stream) {
    try (Scratch scratch = new Scratch()) {
      long option = scratch.allocate(linger.SIZE);
      linger.l_onoff(option, 1);
      Libc.setsockopt(
          stream.descriptor(), Libc.SOL_SOCKET, Libc.SO_LINGER, option, (int) linger.SIZE);
    }
  }
}
