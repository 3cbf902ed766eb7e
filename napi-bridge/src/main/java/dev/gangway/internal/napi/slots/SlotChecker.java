package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.napi.abi.Text;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;

/** For --check-napi: compares what a live slot tells C with the Java object that it stands for. */
public final class SlotChecker extends Node {
  private static final int WRAP_FLAGS = Napi.GW_WRAPPED | Napi.GW_TAGGED;

  private final Slots slots;

  @Child private SlotReader reader = new SlotReader(new AsciiReader.Copying());
  @Child private SlotWriter writer = new SlotWriter();

  public SlotChecker(Slots slots) {
    this.slots = slots;
  }

  /** Returns a {@code gw_breach}, for a slot whose value is not C's own. */
  public int breachOf(long slot) {
    int loan = has(slot, Napi.GW_LENT) ? breachOfLoan(slot) : Napi.GW_SOUND;
    if (loan != Napi.GW_SOUND) {
      return loan;
    }
    Object value = reader.read(slots, slot);
    if (value == null) {
      return Napi.GW_VALUE_LOST;
    } else if (value instanceof TruffleString string) {
      return breachOfString(slot, string);
    } else if (slots.isFull()) {
      // There is no room for the slot to compare with.
      return Napi.GW_SOUND;
    }
    long model = slots.push(1);
    try {
      writer.write(slots, model, value, has(slot, Napi.GW_WRAP_KNOWN));
      return compare(slot, model);
    } finally {
      slots.discard(model);
    }
  }

  private int breachOfLoan(long slot) {
    References references = slots.references;
    long reference = Memory.getLong(slot + Layout.PAYLOAD);
    if (references.strongValue(reference) == null) {
      return slots.object(slot) == null ? Napi.GW_LOAN_OUTLIVED : Napi.GW_SOUND;
    }
    boolean recorded =
        references.hasCurrentSerial(reference)
            && slots.constant(references.lastBorrower(reference)) == slot;
    return recorded ? Napi.GW_SOUND : Napi.GW_LOAN_UNRECORDED;
  }

  private static int breachOfString(long slot, TruffleString string) {
    if (Memory.getByte(slot + napi_value__.TYPE) != Napi.napi_string) {
      return Napi.GW_WRONG_KIND;
    } else if (Memory.getByte(slot + napi_value__.FORM) != Napi.GW_ASCII) {
      return Napi.GW_SOUND;
    }
    TruffleString copy =
        Text.decode(SlotReader.text(slot), SlotReader.textLength(slot), Encoding.ISO_8859_1);
    return copy.equals(string) ? Napi.GW_SOUND : Napi.GW_WRONG_TEXT;
  }

  /** Takes a {@code model} that has been written from the same value just now. */
  private int compare(long slot, long model) {
    if (!sameByte(slot, model, napi_value__.TYPE)
        || !sameByte(slot, model, napi_value__.FORM)
        || !sameByte(slot, model, napi_value__.DETAIL)) {
      return Napi.GW_WRONG_KIND;
    } else if (Memory.getByte(slot + napi_value__.TYPE) == Napi.napi_external) {
      return sameWord(slot, model, Layout.PAYLOAD) ? Napi.GW_SOUND : Napi.GW_WRONG_EXTERNAL;
    } else if (has(slot, Napi.GW_WRAP_KNOWN)) {
      return judgeMirror(slot, sameWrap(slot, model), Napi.GW_WRONG_WRAP);
    }
    return switch (Memory.getByte(slot + napi_value__.FORM)) {
      case Napi.GW_ARRAY ->
          judgeMirror(slot, sameWord(slot, model, napi_value__.LENGTH), Napi.GW_WRONG_LENGTH);
      case Napi.GW_ARRAY_BUFFER, Napi.GW_SHARED_BUFFER, Napi.GW_DATA_VIEW, Napi.GW_TYPED_ARRAY ->
          judgeMirror(slot, sameMemory(slot, model), Napi.GW_WRONG_MEMORY);
      default -> Napi.GW_SOUND;
    };
  }

  /** A mirror of an earlier epoch may say anything, since C does not read it. */
  private int judgeMirror(long slot, boolean agrees, int breach) {
    int age = age(slot);
    if (age < 0) {
      return Napi.GW_EPOCH_AHEAD;
    }
    return age > 0 || agrees ? Napi.GW_SOUND : breach;
  }

  private int age(long slot) {
    return slots.epoch() - Memory.getInt(slot + napi_value__.EPOCH);
  }

  private static boolean sameWrap(long slot, long model) {
    return (flags(slot) & WRAP_FLAGS) == (flags(model) & WRAP_FLAGS)
        && (!has(slot, Napi.GW_WRAPPED) || sameWord(slot, model, Layout.PAYLOAD))
        && (!has(slot, Napi.GW_TAGGED)
            || (sameWord(slot, model, napi_value__.LENGTH)
                && sameWord(slot, model, napi_value__.OFFSET)));
  }

  private boolean sameMemory(long slot, long model) {
    if (age(model) != 0) {
      // An external buffer with no data is detached by the very call that gives it a slot.
      return Memory.getLong(slot + Layout.PAYLOAD) == 0
          && Memory.getLong(slot + napi_value__.LENGTH) == 0;
    }
    return sameWord(slot, model, Layout.PAYLOAD)
        && sameWord(slot, model, napi_value__.LENGTH)
        && sameWord(slot, model, napi_value__.OFFSET)
        && has(slot, Napi.GW_VIEWS_SHARED) == has(model, Napi.GW_VIEWS_SHARED);
  }

  private static int flags(long slot) {
    return Memory.getByte(slot + napi_value__.FLAGS);
  }

  private static boolean has(long slot, int flag) {
    return (flags(slot) & flag) != 0;
  }

  private static boolean sameByte(long slot, long model, long field) {
    return Memory.getByte(slot + field) == Memory.getByte(model + field);
  }

  private static boolean sameWord(long slot, long model, long field) {
    return Memory.getLong(slot + field) == Memory.getLong(model + field);
  }
}
