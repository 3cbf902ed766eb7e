package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import com.oracle.truffle.js.runtime.Strings;
import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.abi.Text;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;

/** The strings that C does not handle itself: long ones, and those beyond ASCII. */
final class StringsApi {
  static final long AUTO_LENGTH = -1;

  private StringsApi() {}

  static TruffleString string(Env env, long handle) {
    return env.value(handle, TruffleString.class, Status.STRING_EXPECTED);
  }

  /** Reads a string argument, whose length may be {@code NAPI_AUTO_LENGTH}. */
  static TruffleString utf8(long text, long length) {
    return read(text, length, Encoding.UTF_8);
  }

  private static TruffleString read(long text, long length, Encoding encoding) {
    Status.INVALID_ARG.unless(text != 0 || length == 0);
    Status.INVALID_ARG.unless(length >= AUTO_LENGTH && length <= Integer.MAX_VALUE);
    boolean wide = encoding == Encoding.UTF_16;
    long units = length != AUTO_LENGTH ? length : wide ? wideLength(text) : Libc.strlen(text);
    Status.GENERIC_FAILURE.unless(units <= Engines.STRING_LENGTH_LIMIT);
    int byteLength = (int) (wide ? units * Character.BYTES : units);
    if (wide) {
      // Copying lets the engine store Latin-1 text in half the space.
      return TruffleString.fromByteArrayUncached(Memory.getBytes(text, byteLength), encoding, true);
    }
    return Text.decode(text, byteLength, encoding);
  }

  private static long wideLength(long text) {
    long length = 0;
    while (Memory.getChar(text + length * Character.BYTES) != 0) {
      length++;
    }
    return length;
  }

  static void createStringLatin1(Env env, long text, long length, long result) {
    env.give(result, read(text, length, Encoding.ISO_8859_1));
  }

  static void createStringUtf8(Env env, long text, long length, long result) {
    env.give(result, utf8(text, length));
  }

  static void createStringUtf16(Env env, long text, long length, long result) {
    env.give(result, read(text, length, Encoding.UTF_16));
  }

  static void createPropertyKeyUtf16(Env env, long text, long length, long result) {
    createStringUtf16(env, text, length, result);
  }

  static void createExternalStringLatin1(
      Env env, long text, long length, long finalize, long hint, long result, long copied) {
    external(env, read(text, length, Encoding.ISO_8859_1), text, finalize, hint, result, copied);
  }

  static void createExternalStringUtf16(
      Env env, long text, long length, long finalize, long hint, long result, long copied) {
    external(env, read(text, length, Encoding.UTF_16), text, finalize, hint, result, copied);
  }

  /**
   * Substrings would outlive the addon's memory, so the engine gets a copy. The addon sees what it
   * sees on Node: no copy, and the finalizer after the string is gone.
   */
  private static void external(
      Env env,
      TruffleString string,
      long text,
      long finalize,
      long hint,
      long result,
      long copied) {
    env.give(result, string);
    Out.bool(copied, false);
    if (finalize != 0) {
      env.runtime.finalizers.watch(env, string, finalize, text, hint);
    }
  }

  static void getValueStringUtf8(Env env, long value, long buffer, long size, long result) {
    InternalByteArray utf8 =
        string(env, value)
            .switchEncodingUncached(Encoding.UTF_8)
            .getInternalByteArrayUncached(Encoding.UTF_8);
    int count = fitting(utf8.getLength(), buffer, size);
    if (buffer != 0 && size != 0) {
      while (count > 0 && count < utf8.getLength() && (utf8.get(count) & 0xc0) == 0x80) {
        count--;
      }
      Memory.putBytes(buffer, utf8.getArray(), utf8.getOffset(), count);
      Memory.putByte(buffer + count, 0);
    }
    Out.word(result, count);
  }

  static void getValueStringLatin1(Env env, long value, long buffer, long size, long result) {
    TruffleString string = string(env, value);
    int count = fitting(Strings.length(string), buffer, size);
    if (buffer != 0 && size != 0) {
      String text = Strings.toJavaString(string);
      for (int i = 0; i < count; i++) {
        Memory.putByte(buffer + i, text.charAt(i));
      }
      Memory.putByte(buffer + count, 0);
    }
    Out.word(result, count);
  }

  static void getValueStringUtf16(Env env, long value, long buffer, long size, long result) {
    TruffleString string = string(env, value);
    int count = fitting(Strings.length(string), buffer, size);
    if (buffer != 0 && size != 0) {
      byte[] units = new byte[count * Character.BYTES];
      string.copyToByteArrayUncached(0, units, 0, units.length, Encoding.UTF_16);
      Memory.putBytes(buffer, units, 0, units.length);
      Memory.putChar(buffer + units.length, '\0');
    }
    Out.word(result, count);
  }

  /** Returns how many units fit beside the terminator, or all when only the length is wanted. */
  private static int fitting(int length, long buffer, long size) {
    if (buffer == 0 || Long.compareUnsigned(size, length) > 0) {
      return length;
    }
    return (int) Math.max(size - 1, 0);
  }
}
