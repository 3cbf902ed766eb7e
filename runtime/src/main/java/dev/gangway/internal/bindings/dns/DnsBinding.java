package dev.gangway.internal.bindings.dns;

import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.bindings.net.SocketAddresses;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvRequest;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.addrinfo;
import java.util.ArrayList;
import java.util.List;

/** Name lookup by the system's resolver, on libuv's thread pool. */
@Binding("dns")
final class DnsBinding {

  private static final long ON_ADDRESSES =
      EventLoop.callback(
          Query.class, (query, status, list, _) -> query.onAddresses((int) status, list));
  private static final long ON_NAME =
      EventLoop.callback(
          Query.class, (query, status, host, service) -> query.onName((int) status, host, service));

  private final NodeInstance instance;

  DnsBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  int lookup(
      String host,
      int version,
      int flags,
      @Ts("(status: number, ...addresses: string[]) => void") Object callback) {
    return new Query(instance, Uv.UV_GETADDRINFO, "GETADDRINFOREQWRAP", callback)
        .findAddresses(host, version, flags);
  }

  @Export
  int lookupService(
      String ip,
      int port,
      @Ts("(status: number, host?: string, service?: string) => void") Object callback) {
    return new Query(instance, Uv.UV_GETNAMEINFO, "GETNAMEINFOREQWRAP", callback)
        .findName(ip, port);
  }

  private static final class Query extends UvRequest {
    private final Completion done;

    Query(NodeInstance instance, int type, String resourceType, Object callback) {
      super(instance.loop(), type);
      done = new Completion(instance, resourceType, callback);
    }

    int findAddresses(String host, int version, int flags) {
      try (Scratch scratch = new Scratch()) {
        long hints = scratch.allocate(addrinfo.SIZE);
        int family = version == 4 ? Libc.AF_INET : version == 6 ? Libc.AF_INET6 : 0;
        addrinfo.ai_family(hints, family);
        addrinfo.ai_socktype(hints, Libc.SOCK_STREAM);
        addrinfo.ai_flags(hints, flags);
        long name = scratch.string(host);
        return started(Uv.uv_getaddrinfo(loop.address(), address, ON_ADDRESSES, name, 0, hints));
      }
    }

    int findName(String ip, int port) {
      return started(
          SocketAddresses.with(
              ip,
              port,
              peer -> Uv.uv_getnameinfo(loop.address(), address, ON_NAME, peer, Libc.NI_NAMEREQD)));
    }

    private int started(int status) {
      if (status < 0) {
        free();
      }
      return done.started(status);
    }

    void onAddresses(int status, long list) {
      List<Object> results = new ArrayList<>(List.of(status));
      long entry = list;
      for (; entry != 0; entry = addrinfo.ai_next(entry)) {
        results.add(SocketAddresses.ip(addrinfo.ai_addr(entry)));
      }
      Uv.uv_freeaddrinfo(list);
      free();
      done.complete(results.toArray());
    }

    void onName(int status, long host, long service) {
      // The texts lie inside the request.
      String hostName = status < 0 ? null : Memory.getString(host);
      String serviceName = status < 0 ? null : Memory.getString(service);
      free();
      done.complete(status, hostName, serviceName);
    }
  }
}
