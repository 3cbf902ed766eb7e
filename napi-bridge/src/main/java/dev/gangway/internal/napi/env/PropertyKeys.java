package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.strings.TruffleString.Encoding;
import dev.gangway.internal.napi.abi.Text;
import dev.gangway.internal.napi.objects.PropertyKey;
import dev.gangway.internal.napi.slots.Layout;
import dev.gangway.internal.napi.slots.References;
import dev.gangway.internal.napi.slots.SlotReader;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;
import org.jspecify.annotations.Nullable;

/** Finds the {@link PropertyKey} for a name that an addon spells out or holds as a string. */
public final class PropertyKeys {
  private static final int TABLE_SIZE = 2048;

  private static final class Spelling {
    final byte[] utf8;
    final PropertyKey key;

    Spelling(byte[] utf8, PropertyKey key) {
      this.utf8 = utf8;
      this.key = key;
    }

    boolean matches(long text, int length) {
      return utf8.length == length && Memory.matches(text, utf8);
    }
  }

  private final Caches caches;
  private final References references;

  /** Each name has two possible places, so that two hot names rarely push each other out. */
  private final @Nullable Spelling[] spellings = new Spelling[TABLE_SIZE];

  PropertyKeys(Caches caches, References references) {
    this.caches = caches;
    this.references = references;
  }

  /** Returns the key for NUL-terminated UTF-8. */
  public PropertyKey named(long name) {
    int hash = 0;
    int length = 0;
    for (byte next; (next = Memory.getByte(name + length)) != 0; length++) {
      hash = 31 * hash + next;
    }
    return find(name, length, hash);
  }

  /** Returns the key for a slot, or null unless that spells a name or has it on loan. */
  public @Nullable PropertyKey of(long slot) {
    int form = Memory.getByte(slot + napi_value__.FORM);
    if (form == Napi.GW_ASCII || form == Napi.GW_UTF8) {
      return spelled(SlotReader.text(slot), SlotReader.textLength(slot));
    }
    return Memory.getByte(slot + napi_value__.FLAGS) == Napi.GW_LENT
        ? references.keyOf(Memory.getLong(slot + Layout.PAYLOAD), caches)
        : null;
  }

  private PropertyKey spelled(long text, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + Memory.getByte(text + i);
    }
    return find(text, length, hash);
  }

  private PropertyKey find(long text, int length, int hash) {
    int index = (hash ^ (hash >>> 11)) & (TABLE_SIZE - 1);
    Spelling first = spellings[index];
    if (first != null && first.matches(text, length)) {
      return first.key;
    }
    Spelling second = spellings[index ^ 1];
    if (second != null && second.matches(text, length)) {
      return second.key;
    }
    PropertyKey key = new PropertyKey(Text.decode(text, length, Encoding.UTF_8), caches);
    if (length <= Napi.GW_TEXT_LIMIT) {
      boolean replaceFirst =
          first == null || (second != null && second.key.isUsedAsMuchAs(first.key));
      spellings[replaceFirst ? index : index ^ 1] =
          new Spelling(Memory.getBytes(text, length), key);
    }
    return key;
  }
}
