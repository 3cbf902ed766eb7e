package dev.gangway.internal.bindings.net;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.sockaddr;
import dev.gangway.internal.platform.sockaddr_in;
import dev.gangway.internal.platform.sockaddr_storage;
import java.util.function.LongToIntFunction;

/** Converts between text and {@code sockaddr}. */
public final class SocketAddresses {

  private static final int LONGEST_TEXT = 64;

  private SocketAddresses() {}

  /** Gives the address to {@code use} and returns its status, unless the text is no address. */
  public static int with(String ip, int port, LongToIntFunction use) {
    try (Scratch scratch = new Scratch()) {
      long address = scratch.allocate(sockaddr_storage.SIZE);
      int status =
          ip.contains(":") ? Uv.uv_ip6_addr(ip, port, address) : Uv.uv_ip4_addr(ip, port, address);
      return status < 0 ? status : use.applyAsInt(address);
    }
  }

  public static String ip(long address) {
    return ip(address, isVersion6(address));
  }

  /** For a netmask, which need not state its family. */
  public static String ip(long address, boolean isVersion6) {
    try (Scratch scratch = new Scratch()) {
      long text = scratch.allocate(LONGEST_TEXT);
      if (isVersion6) {
        Uv.uv_ip6_name(address, text, LONGEST_TEXT);
      } else {
        Uv.uv_ip4_name(address, text, LONGEST_TEXT);
      }
      return Memory.getString(text);
    }
  }

  /** Returns {@code { address, family, port }}. */
  static Object describe(Js js, long address) {
    Object description = js.newObject();
    js.set(description, "address", ip(address));
    js.set(description, "family", isVersion6(address) ? "IPv6" : "IPv4");
    char bigEndianPort = (char) sockaddr_in.sin_port(address);
    js.set(description, "port", (int) Character.reverseBytes(bigEndianPort));
    return description;
  }

  private static boolean isVersion6(long address) {
    return sockaddr.sa_family(address) == Libc.AF_INET6;
  }
}
