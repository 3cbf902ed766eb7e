package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.platform.Memory;

/** Makes a string of the short ASCII text that C left among the slots. */
public abstract sealed class AsciiReader extends Node {
  abstract TruffleString read(long text, int length);

  /** For JavaScript that Graal may compile, which folds the recoding away. */
  public static final class Recoding extends AsciiReader {
    @Child private TruffleString.FromByteArrayNode wrap = TruffleString.FromByteArrayNode.create();

    @Child
    private TruffleString.SwitchEncodingNode recode = TruffleString.SwitchEncodingNode.create();

    @Override
    TruffleString read(long text, int length) {
      byte[] bytes = Memory.getShortBytes(text, length);
      return recode.execute(wrap.execute(bytes, Encoding.ISO_8859_1, false), Encoding.UTF_16);
    }
  }

  /** For HotSpot, where a second copy is cheaper than recoding. */
  public static final class Copying extends AsciiReader {
    @Child
    private TruffleString.FromJavaStringNode share = TruffleString.FromJavaStringNode.create();

    @Override
    @SuppressWarnings("deprecation") // The one constructor of String that only copies.
    TruffleString read(long text, int length) {
      return share.execute(
          new String(Memory.getShortBytes(text, length), 0, 0, length), Encoding.UTF_16);
    }
  }
}
