package dev.gangway.internal.napi;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.Encoding;
import com.oracle.truffle.js.nodes.access.PropertyGetNode;
import com.oracle.truffle.js.nodes.access.PropertySetNode;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.ffi.Memory;
import org.jspecify.annotations.Nullable;

/** Finds the property key for a name that an addon spells out, with that key's inline caches. */
final class PropertyKeys {
  private static final int TABLE_SIZE = 2048;

  /** Names that come and go, as in an object used as a map, never get this far. */
  private static final int USES_BEFORE_CACHING = 3;

  private final JSContext context;
  private final Caches caches;

  /** Each name has two possible places, so that two hot names rarely push each other out. */
  private final @Nullable Key[] table = new Key[TABLE_SIZE];

  PropertyKeys(JSContext context, Caches caches) {
    this.context = context;
    this.caches = caches;
  }

  /** Returns the key for NUL-terminated UTF-8. */
  Key named(long name) {
    int hash = 0;
    int length = 0;
    for (byte next; (next = Memory.getByte(name + length)) != 0; length++) {
      hash = 31 * hash + next;
    }
    return find(name, length, hash);
  }

  Key spelled(long text, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + Memory.getByte(text + i);
    }
    return find(text, length, hash);
  }

  private Key find(long text, int length, int hash) {
    int index = (hash ^ (hash >>> 11)) & (TABLE_SIZE - 1);
    Key first = table[index];
    if (first != null && first.matches(text, length)) {
      return first;
    }
    Key second = table[index ^ 1];
    if (second != null && second.matches(text, length)) {
      return second;
    }
    Key key =
        new Key(Memory.getBytes(text, length), StringsApi.decode(text, length, Encoding.UTF_8));
    if (length <= Layout.TEXT_LIMIT) {
      table[first == null || (second != null && first.uses <= second.uses) ? index : index ^ 1] =
          key;
    }
    return key;
  }

  /** One name. */
  final class Key {
    final TruffleString string;
    private final byte[] utf8;
    private int uses;
    private @Nullable PropertyGetNode getter;
    private @Nullable PropertySetNode setter;

    private Key(byte[] utf8, TruffleString string) {
      this.utf8 = utf8;
      this.string = string;
    }

    private boolean matches(long text, int length) {
      return utf8.length == length && Memory.matches(text, utf8);
    }

    Object get(JSObject object) {
      if (getter == null) {
        if (!deservesCache()) {
          return JSObject.get(object, string);
        }
        getter = caches.adopt(PropertyGetNode.create(string, context));
      }
      return getter.getValue(object);
    }

    void set(JSObject object, Object value) {
      if (setter == null) {
        if (!deservesCache()) {
          JSObject.set(object, string, value);
          return;
        }
        setter = caches.adopt(PropertySetNode.create(string, false, context, false));
      }
      setter.setValue(object, value);
    }

    /** The caches are for names. A key that may be an index needs the general route. */
    private boolean deservesCache() {
      uses = Math.min(uses + 1, USES_BEFORE_CACHING);
      return uses == USES_BEFORE_CACHING
          && utf8.length > 0
          && utf8[0] != '-'
          && !Character.isDigit(utf8[0]);
    }
  }
}
