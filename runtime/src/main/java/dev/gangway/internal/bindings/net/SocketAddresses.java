package dev.gangway.internal.bindings.net;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.generated.Constants;
import dev.gangway.internal.platform.generated.sockaddr_in;
import java.util.function.LongToIntFunction;

/** Converts between text and {@code sockaddr}. */
public final class SocketAddresses {
  /** The size of {@code sockaddr_storage}. */
  static final int SIZE = 128;

  private static final NativeFunction PARSE_4 = NativeFunction.named("uv_ip4_addr");
  private static final NativeFunction PARSE_6 = NativeFunction.named("uv_ip6_addr");
  private static final NativeFunction NAME_4 = NativeFunction.named("uv_ip4_name");
  private static final NativeFunction NAME_6 = NativeFunction.named("uv_ip6_name");

  private static final int LONGEST_TEXT = 64;

  private SocketAddresses() {}

  /** Gives the address to {@code use} and returns its status, unless the text is no address. */
  public static int with(String ip, int port, LongToIntFunction use) {
    try (Scratch scratch = new Scratch()) {
      long address = scratch.allocate(SIZE);
      NativeFunction parse = ip.contains(":") ? PARSE_6 : PARSE_4;
      int status = (int) parse.call(scratch.string(ip), port, address);
      return status < 0 ? status : use.applyAsInt(address);
    }
  }

  public static String ip(long address) {
    try (Scratch scratch = new Scratch()) {
      long text = scratch.allocate(LONGEST_TEXT);
      (isVersion6(address) ? NAME_6 : NAME_4).call(address, text, LONGEST_TEXT);
      return Memory.getString(text);
    }
  }

  /** Returns {@code { address, family, port }}. */
  static Object describe(Js js, long address) {
    Object description = js.newObject();
    js.set(description, "address", ip(address));
    js.set(description, "family", isVersion6(address) ? "IPv6" : "IPv4");
    char bigEndianPort = Memory.getChar(address + sockaddr_in.sin_port$offset());
    js.set(description, "port", (int) Character.reverseBytes(bigEndianPort));
    return description;
  }

  private static boolean isVersion6(long address) {
    return Memory.getChar(address + sockaddr_in.sin_family$offset()) == Constants.AF_INET6();
  }
}
