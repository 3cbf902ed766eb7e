package dev.gangway.internal.bindings.modules;

import java.util.List;

/** Node's built-in module names, and which of them Gangway implements. Needs no runtime. */
public final class BuiltinModules {
  private static final String PREFIX = "node:";

  /** One string, which is the cheapest form to hand to JavaScript at start-up. */
  static final String SPACED_NAMES =
      """
      _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server \
      _stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap \
      _stream_writable _tls_common _tls_wrap assert assert/strict async_hooks buffer \
      child_process cluster console constants crypto dgram diagnostics_channel dns dns/promises \
      domain events fs fs/promises http http2 https inspector inspector/promises module net os \
      path path/posix path/win32 perf_hooks process punycode querystring readline \
      readline/promises repl stream stream/consumers stream/promises stream/web string_decoder \
      sys timers timers/promises tls trace_events tty url util util/types v8 vm wasi \
      worker_threads zlib node:sea node:sqlite node:test node:test/reporters\
      """;

  private BuiltinModules() {}

  /** Returns {@code module.builtinModules}: a name has the prefix only if it needs it. */
  public static List<String> names() {
    return List.of(SPACED_NAMES.split(" ", -1));
  }

  /** Tells whether {@code require(specifier)} means a built-in module. */
  public static boolean isBuiltin(String specifier) {
    List<String> names = names();
    return names.contains(specifier) || names.contains(withoutPrefix(specifier));
  }

  /** Tells whether a built-in module is more than a placeholder that throws when used. */
  public static boolean isImplemented(String specifier) {
    String resource = "/dev/gangway/internal/js/" + withoutPrefix(specifier) + ".js";
    return BuiltinModules.class.getResource(resource) != null;
  }

  /** Returns those of {@link #names} that are placeholders. */
  public static List<String> unimplemented() {
    return names().stream().filter(name -> !isImplemented(name)).toList();
  }

  private static String withoutPrefix(String specifier) {
    return specifier.startsWith(PREFIX) ? specifier.substring(PREFIX.length()) : specifier;
  }
}
