package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import com.oracle.truffle.js.runtime.Strings;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;

/** Copies a short ASCII string among the slots, where C reads it in any encoding. */
final class AsciiWriter extends Node {
  @Child private TruffleString.GetCodeRangeNode codeRange = TruffleString.GetCodeRangeNode.create();

  @Child
  private TruffleString.SwitchEncodingNode recode = TruffleString.SwitchEncodingNode.create();

  @Child
  private TruffleString.GetInternalByteArrayNode bytesOf =
      TruffleString.GetInternalByteArrayNode.create();

  /** Points {@code slot} at the copy, or returns false if the string is not of that kind. */
  boolean write(Slots slots, long slot, TruffleString string) {
    int length = Strings.length(string);
    if (length > Napi.GW_TEXT_LIMIT
        || codeRange.execute(string, Encoding.UTF_16) != TruffleString.CodeRange.ASCII) {
      return false;
    }
    InternalByteArray bytes =
        bytesOf.execute(recode.execute(string, Encoding.US_ASCII), Encoding.US_ASCII);
    long text = slots.push((int) ((length + Layout.SLOT_SIZE - 1) >> Layout.SLOT_SHIFT));
    Memory.putShortBytes(text, bytes.getArray(), bytes.getOffset(), length);
    Memory.putLong(slot + Layout.PAYLOAD, text);
    Memory.putLong(slot + napi_value__.LENGTH, length);
    return true;
  }
}
