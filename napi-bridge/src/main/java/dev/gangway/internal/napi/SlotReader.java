package dev.gangway.internal.napi;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Memory;
import org.jspecify.annotations.Nullable;

/** Turns a slot into a JavaScript value, compiling to code for only the kinds that it has met. */
final class SlotReader extends Node {
  private static final int IN_JAVA = 1;
  private static final int INT = 1 << 1;
  private static final int DOUBLE = 1 << 2;
  private static final int ASCII = 1 << 3;
  private static final int INDIRECT = 1 << 4;
  private static final int OTHER = 1 << 5;

  @CompilationFinal private int seen;
  @Child private AsciiReader ascii;

  SlotReader(AsciiReader ascii) {
    this.ascii = ascii;
  }

  /** Returns null for a stale handle. */
  @Nullable Object read(Slots slots, long slot) {
    int flags = Memory.getByte(slot + Layout.FLAGS);
    if ((flags & Layout.IN_JAVA) != 0) {
      meet(IN_JAVA);
      return slots.object(slot);
    } else if (flags != 0) {
      meet(INDIRECT);
      return slots.indirectObject(slot);
    }
    int type = Memory.getByte(slot + Layout.TYPE);
    if (type == Layout.NUMBER) {
      double number = Memory.getDouble(slot + Layout.PAYLOAD);
      int whole = (int) number;
      if (Double.doubleToRawLongBits(whole) == Double.doubleToRawLongBits(number)) {
        meet(INT);
        return whole;
      }
      meet(DOUBLE);
      return number;
    }
    if (type == Layout.STRING && Memory.getByte(slot + Layout.FORM) == Layout.ASCII) {
      meet(ASCII);
      return ascii.read(text(slot), textLength(slot));
    }
    meet(OTHER);
    if (type == Layout.BOOLEAN) {
      return Memory.getLong(slot + Layout.PAYLOAD) != 0;
    } else if (type == Layout.STRING) {
      return decode(slot);
    }
    return type == Layout.NULL ? Values.NULL : Values.UNDEFINED;
  }

  @TruffleBoundary
  private static TruffleString decode(long slot) {
    boolean utf8 = Memory.getByte(slot + Layout.FORM) == Layout.UTF8;
    return StringsApi.decode(
        text(slot), textLength(slot), utf8 ? Encoding.UTF_8 : Encoding.ISO_8859_1);
  }

  static long text(long slot) {
    return Memory.getLong(slot + Layout.PAYLOAD);
  }

  static int textLength(long slot) {
    return (int) Memory.getLong(slot + Layout.LENGTH);
  }

  private void meet(int kind) {
    if ((seen & kind) == 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= kind;
    }
  }
}
