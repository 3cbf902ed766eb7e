package dev.gangway.internal.napi.abi;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.platform.Memory;

/** Makes engine strings of the text that C passes. */
public final class Text {
  private Text() {}

  public static TruffleString decode(long text, int byteLength, Encoding encoding) {
    return TruffleString.fromByteArrayUncached(Memory.getBytes(text, byteLength), encoding, false)
        .switchEncodingUncached(Encoding.UTF_16);
  }
}
