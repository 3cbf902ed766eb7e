package dev.gangway.internal.bindings.net;

import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.StreamRequest;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.linger;
import dev.gangway.internal.platform.sockaddr_storage;
import dev.gangway.internal.platform.sockaddr_un;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** Addresses and options of TCP and Unix sockets. */
@Binding("net/sockets")
final class SocketBinding {

  /** What fits in {@code sun_path}. libuv would cut a longer path short, and use another file. */
  private static final int LONGEST_PATH = (int) (sockaddr_un.SIZE - sockaddr_un.SUN_PATH) - 1;

  private static final String ADDRESS =
      "{ address: string, family: string, port: number } | undefined";

  private interface AddressGetter {
    int get(long socket, long address, long size);
  }

  private final NodeInstance instance;

  SocketBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  static int bind(ScriptStream socket, String ip, int port, boolean ipv6Only) {
    int flags = ipv6Only ? Uv.UV_TCP_IPV6ONLY : 0;
    return SocketAddresses.with(
        ip, port, address -> socket.stream().call(tcp -> Uv.uv_tcp_bind(tcp, address, flags)));
  }

  @Export
  int connect(
      ScriptStream socket, String ip, int port, @Ts("(status: number) => void") Object callback) {
    Completion done = new Completion(instance, "TCPCONNECTWRAP", callback);
    return done.started(
        SocketAddresses.with(ip, port, address -> connectTo(socket.stream(), address, done)));
  }

  @Export
  int bindPath(ScriptStream socket, String path) {
    return withPath(path, text -> socket.stream().call(pipe -> Uv.uv_pipe_bind(pipe, text)));
  }

  @Export
  int connectPath(
      ScriptStream socket, String path, @Ts("(status: number) => void") Object callback) {
    Completion done = new Completion(instance, "PIPECONNECTWRAP", callback);
    return done.started(withPath(path, text -> connectToPath(socket.stream(), text, done)));
  }

  @Export
  static int openToAll(ScriptStream socket, int access) {
    return socket.stream().call(pipe -> Uv.uv_pipe_chmod(pipe, access));
  }

  @Export
  static int setNoDelay(ScriptStream socket, boolean enabled) {
    return socket.stream().call(tcp -> Uv.uv_tcp_nodelay(tcp, enabled ? 1 : 0));
  }

  @Export
  static int setKeepAlive(ScriptStream socket, boolean enabled, int seconds) {
    return socket.stream().call(tcp -> Uv.uv_tcp_keepalive(tcp, enabled ? 1 : 0, seconds));
  }

  @Export(ADDRESS)
  @Nullable Object localAddress(ScriptStream socket) {
    return address(Uv::uv_tcp_getsockname, socket.stream());
  }

  @Export(ADDRESS)
  @Nullable Object remoteAddress(ScriptStream socket) {
    return address(Uv::uv_tcp_getpeername, socket.stream());
  }

  private static int connectTo(UvStream stream, long address, Completion done) {
    return stream.request(
        Uv.UV_CONNECT,
        done::complete,
        request -> Uv.uv_tcp_connect(request, stream.pointer(), address, StreamRequest.ON_DONE));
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

  private int withPath(String path, LongToIntFunction use) {
    boolean asGiven = path.startsWith("/") || instance.options().ownsProcess;
    try (Scratch scratch = new Scratch()) {
      long text = scratch.string(asGiven ? path : instance.directory() + "/" + path);
      return path.indexOf('\0') >= 0 || Memory.stringLength(text) > LONGEST_PATH
          ? Uv.UV_EINVAL
          : use.applyAsInt(text);
    }
  }

  private @Nullable Object address(AddressGetter getter, UvStream stream) {
    try (Scratch scratch = new Scratch()) {
      long address = scratch.allocate(sockaddr_storage.SIZE);
      long length = scratch.allocate(Integer.BYTES);
      Memory.putInt(length, (int) sockaddr_storage.SIZE);
      int status = stream.call(socket -> getter.get(socket, address, length));
      return status < 0 ? null : SocketAddresses.describe(instance.js(), address);
    }
  }

  /** Lingering for no time makes the close send a reset. */
  @Export
  static void resetOnClose(ScriptStream socket) {
    try (Scratch scratch = new Scratch()) {
      long option = scratch.allocate(linger.SIZE);
      linger.l_onoff(option, 1);
      Libc.setsockopt(
          socket.stream().descriptor(), Libc.SOL_SOCKET, Libc.SO_LINGER, option, (int) linger.SIZE);
    }
  }
}
