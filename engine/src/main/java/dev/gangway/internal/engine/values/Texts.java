package dev.gangway.internal.engine.values;

import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import com.oracle.truffle.js.runtime.JSRuntime;

/** Moves one-byte text in and out of the engine's strings without going through Java's. */
public final class Texts {
  private Texts() {}

  /** Returns a JavaScript string that keeps {@code latin1} as its storage. */
  public static Object adopt(byte[] latin1) {
    return TruffleString.fromByteArrayUncached(latin1, Encoding.ISO_8859_1, false)
        .switchEncodingUncached(Encoding.UTF_16);
  }

  public static int length(Object text) {
    return JSRuntime.toString(text).byteLength(Encoding.UTF_16) / 2;
  }

  public static boolean isAscii(Object text) {
    return JSRuntime.toString(text).getCodeRangeUncached(Encoding.UTF_16)
        == TruffleString.CodeRange.ASCII;
  }

  public static boolean isLatin1(Object text) {
    return JSRuntime.toString(text)
        .getCodeRangeUncached(Encoding.UTF_16)
        .isSubsetOf(TruffleString.CodeRange.LATIN_1);
  }

  /** Copies as much as fits of text that {@link #isLatin1}, and returns how much. */
  public static int copyLatin1(Object text, ByteRange target) {
    InternalByteArray bytes =
        JSRuntime.toString(text)
            .switchEncodingUncached(Encoding.ISO_8859_1)
            .getInternalByteArrayUncached(Encoding.ISO_8859_1);
    return target.fillFrom(bytes.getArray(), bytes.getOffset(), bytes.getLength());
  }
}
