package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Text;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;
import org.jspecify.annotations.Nullable;

/** Turns a slot into a JavaScript value, compiling to code for only the kinds that it has met. */
public final class SlotReader extends Node {
  private static final int IN_JAVA = 1;
  private static final int INT = 1 << 1;
  private static final int DOUBLE = 1 << 2;
  private static final int ASCII = 1 << 3;
  private static final int INDIRECT = 1 << 4;
  private static final int OTHER = 1 << 5;

  @CompilationFinal private int seen;
  @Child private AsciiReader ascii;

  public SlotReader(AsciiReader ascii) {
    this.ascii = ascii;
  }

  /** Returns null for a stale handle. */
  public @Nullable Object read(Slots slots, long slot) {
    int flags = Memory.getByte(slot + napi_value__.FLAGS);
    if ((flags & Napi.GW_IN_JAVA) != 0) {
      meet(IN_JAVA);
      return slots.object(slot);
    } else if (flags != 0) {
      meet(INDIRECT);
      return slots.indirectObject(slot);
    }
    int type = Memory.getByte(slot + napi_value__.TYPE);
    if (type == Napi.napi_number) {
      double number = Memory.getDouble(slot + Layout.PAYLOAD);
      int whole = (int) number;
      if (Double.doubleToRawLongBits(whole) == Double.doubleToRawLongBits(number)) {
        meet(INT);
        return whole;
      }
      meet(DOUBLE);
      return number;
    }
    if (type == Napi.napi_string && Memory.getByte(slot + napi_value__.FORM) == Napi.GW_ASCII) {
      meet(ASCII);
      return ascii.read(text(slot), textLength(slot));
    }
    meet(OTHER);
    if (type == Napi.napi_boolean) {
      return Memory.getLong(slot + Layout.PAYLOAD) != 0;
    } else if (type == Napi.napi_string) {
      return decode(slot);
    }
    return type == Napi.napi_null ? Values.NULL : Values.UNDEFINED;
  }

  @TruffleBoundary
  private static TruffleString decode(long slot) {
    boolean utf8 = Memory.getByte(slot + napi_value__.FORM) == Napi.GW_UTF8;
    return Text.decode(text(slot), textLength(slot), utf8 ? Encoding.UTF_8 : Encoding.ISO_8859_1);
  }

  public static long text(long slot) {
    return Memory.getLong(slot + Layout.PAYLOAD);
  }

  public static int textLength(long slot) {
    return (int) Memory.getLong(slot + napi_value__.LENGTH);
  }

  private void meet(int kind) {
    if ((seen & kind) == 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= kind;
    }
  }
}
