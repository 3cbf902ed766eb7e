package dev.gangway.internal.inspection.addon;

import java.util.ArrayList;
import java.util.List;

/** Recognises by name the symbols that addons expect from the {@code node} executable. */
public final class HostSymbols {
  private static final List<String> ENGINE_NAMESPACES =
      List.of("v8", "node", "cppgc", "v8_inspector");
  private static final List<String> LIBRARY_PREFIXES =
      List.of(
          "SSL_",
          "EVP_",
          "BIO_",
          "BN_",
          "X509",
          "RSA_",
          "EC_",
          "ERR_",
          "PEM_",
          "HMAC",
          "RAND_",
          "OPENSSL_",
          "OpenSSL_",
          "OSSL_",
          "CRYPTO_",
          "SHA1",
          "SHA256",
          "SHA512",
          "MD5",
          "AES_",
          "inflate",
          "deflate",
          "crc32",
          "adler32",
          "compress",
          "uncompress",
          "zlib",
          "Brotli",
          "ZSTD_");

  private HostSymbols() {}

  public static boolean isNodeApi(String symbol) {
    return symbol.startsWith("napi_") || symbol.startsWith("node_api_");
  }

  /** Tells whether the symbol is of Node-API or libuv. */
  public static boolean isOfHost(String symbol) {
    return isNodeApi(symbol) || symbol.startsWith("uv_");
  }

  /** Tells whether the symbol is part of the C++ interface of V8 or Node. */
  static boolean isV8(String symbol) {
    if (symbol.equals("node_module_register")) {
      return true;
    }
    List<String> names = nestedNames(symbol);
    return names.size() > 1 && ENGINE_NAMESPACES.contains(names.get(0));
  }

  /** Tells whether the symbol looks like one of OpenSSL or a compressor, which Node exports. */
  static boolean isOfBundledLibrary(String symbol) {
    for (String prefix : LIBRARY_PREFIXES) {
      if (symbol.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Turns {@code _ZN2v87Isolate10GetCurrentEv} into {@code v8::Isolate::GetCurrent}. */
  public static String readable(String symbol) {
    List<String> names = nestedNames(symbol);
    return names.isEmpty() ? symbol : String.join("::", names);
  }

  /** Returns the leading names of a mangled C++ member, each written as its length and letters. */
  private static List<String> nestedNames(String symbol) {
    List<String> names = new ArrayList<>();
    int position;
    if (symbol.startsWith("_ZNK")) {
      position = 4;
    } else if (symbol.startsWith("_ZN")) {
      position = 3;
    } else if (symbol.startsWith("_ZT") && symbol.startsWith("N", 4)) {
      position = 5; // a class's virtual table or type information
    } else {
      return names;
    }
    while (true) {
      int length = 0;
      while (position < symbol.length() && isDigit(symbol.charAt(position))) {
        length = Math.min(length * 10 + symbol.charAt(position++) - '0', symbol.length());
      }
      if (length == 0 || position + length > symbol.length()) {
        return names;
      }
      names.add(symbol.substring(position, position + length));
      position += length;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
