package dev.gangway.internal.napi;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.ffi.Memory;

/** Makes a string of the short ASCII text that C left among the slots. */
final class AsciiReader extends Node {
  @Child private TruffleString.FromByteArrayNode wrap = TruffleString.FromByteArrayNode.create();

  @Child
  private TruffleString.SwitchEncodingNode recode = TruffleString.SwitchEncodingNode.create();

  @Child private TruffleString.FromJavaStringNode share = TruffleString.FromJavaStringNode.create();

  private final boolean forGraal;

  AsciiReader(boolean forGraal) {
    this.forGraal = forGraal;
  }

  /** Graal folds the recoding away. For HotSpot, a second copy is cheaper than that. */
  @SuppressWarnings("deprecation") // The one constructor of String that only copies.
  TruffleString read(long text, int length) {
    byte[] bytes = Memory.getShortBytes(text, length);
    return forGraal
        ? recode.execute(wrap.execute(bytes, Encoding.ISO_8859_1, false), Encoding.UTF_16)
        : share.execute(new String(bytes, 0, 0, length), Encoding.UTF_16);
  }
}
