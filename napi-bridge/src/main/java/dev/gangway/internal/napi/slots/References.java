package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.napi.abi.HandleTable;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.lifetimes.Finalizer;
import dev.gangway.internal.napi.objects.PropertyKey;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.gw_reference;
import dev.gangway.internal.platform.gw_runtime;
import dev.gangway.internal.platform.napi_value__;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The values behind {@code napi_ref}. Their counts are in native memory, where C changes them.
 *
 * <p>C answers {@code napi_get_reference_value} with a lent slot, which names the reference in
 * place of holding the value. That is sound while these hold, which {@link SlotChecker} verifies:
 *
 * <ul>
 *   <li>A record is lendable only while its serial is current and its entry is strong.
 *   <li>At most one live slot is on loan from a reference, and the record has its index.
 *   <li>Before an entry weakens or goes, {@link #stopLending} leaves the value with that slot.
 * </ul>
 */
public final class References {
  private static final long RECORD_SIZE = gw_reference.SIZE;
  private static final long COUNT = gw_reference.COUNT;
  private static final long SERIAL = gw_reference.SERIAL;
  private static final long LENDABLE = gw_reference.LENDABLE;
  private static final long LENT = gw_reference.LENT;

  private static final class Entry {
    final String addon;
    final String creator;
    final int lendable;

    /** Once the value has served as a property name. */
    @Nullable PropertyKey key;

    @Nullable Object strong;

    /** A {@link Finalizer} if the reference came with one. */
    @Nullable WeakReference<Object> weak;

    Entry(String addon, String creator, int lendable) {
      this.addon = addon;
      this.creator = creator;
      this.lendable = lendable;
    }

    @Nullable Object value() {
      return strong != null || weak == null ? strong : weak.get();
    }
  }

  private final long runtime;
  private final Slots slots;
  private final long records;
  private final HandleTable<Entry> table = new HandleTable<>();

  References(long runtime, Slots slots) {
    this.slots = slots;
    this.runtime = runtime;
    records = Memory.getLong(runtime + gw_runtime.REFERENCES);
  }

  private long recordOf(long handle) {
    return records + HandleTable.indexOf(handle) * RECORD_SIZE;
  }

  /**
   * Fails the call if {@link #create} would. A call must not fail once it has added a finalizer.
   */
  public void requireRoom() {
    Status.GENERIC_FAILURE.unless(table.count() < Napi.GW_REFERENCE_LIMIT);
  }

  /**
   * Returns a new {@code napi_ref} for the addon at that path. Deleting it cancels the finalizer.
   */
  public long create(
      String addon, long slot, Object value, int count, @Nullable Finalizer finalizer) {
    requireRoom();
    Entry entry = new Entry(addon, slots.activeFunction, lendable(slot));
    entry.strong = value;
    entry.weak = finalizer;
    long handle = table.add(entry);
    Memory.putInt(recordOf(handle) + COUNT, count);
    Memory.putInt(recordOf(handle) + SERIAL, HandleTable.serialOf(handle));
    Memory.putInt(recordOf(handle) + LENDABLE, entry.lendable);
    if (count == 0) {
      weaken(handle, entry);
    }
    return handle;
  }

  /** Returns how C's slots for the value start, or 0 if they need more than its kind. */
  private static int lendable(long slot) {
    int type = Memory.getByte(slot + napi_value__.TYPE);
    if (type < Napi.napi_string || type == Napi.napi_external) {
      return 0;
    }
    int form = type == Napi.napi_string ? Napi.GW_PLAIN : Memory.getByte(slot + napi_value__.FORM);
    return (int)
        Layout.header(type, form, Napi.GW_LENT, Memory.getByte(slot + napi_value__.DETAIL), 0);
  }

  /** A handle outlives the reference that it came from. */
  private void stopLending(long handle, Entry entry) {
    if (entry.strong != null) {
      slots.keepLent(lastBorrower(handle), handle, entry.strong);
    }
    Memory.putInt(recordOf(handle) + LENDABLE, 0);
  }

  /** Other primitives have no identity to be collected, so they are let go at once. */
  private void weaken(long handle, Entry entry) {
    stopLending(handle, entry);
    if (entry.weak == null
        && (entry.strong instanceof JSObject || entry.strong instanceof Symbol)) {
      entry.weak = new WeakReference<>(entry.strong);
    }
    entry.strong = null;
  }

  public @Nullable Object value(long handle) {
    return table.get(handle).value();
  }

  @Nullable Object strongValue(long handle) {
    Entry entry = table.find(handle);
    return entry == null ? null : entry.strong;
  }

  /** Returns the index of the slot that the reference was last lent to. */
  int lastBorrower(long handle) {
    return Memory.getInt(recordOf(handle) + LENT);
  }

  /** Tells whether C's record still has the serial of this handle. */
  boolean hasCurrentSerial(long handle) {
    return Memory.getInt(recordOf(handle) + SERIAL) == HandleTable.serialOf(handle);
  }

  /** Returns null unless the reference holds a string. */
  public @Nullable PropertyKey keyOf(long handle, PropertyKey.Parent parent) {
    Entry entry = table.find(handle);
    if (entry == null || !(entry.strong instanceof TruffleString name)) {
      return null;
    }
    if (entry.key == null) {
      entry.key = new PropertyKey(name, parent);
    }
    return entry.key;
  }

  public void delete(long handle) {
    Entry entry = table.remove(handle);
    stopLending(handle, entry);
    if (entry.weak instanceof Finalizer finalizer) {
      finalizer.cancel();
      finalizer.clear();
    }
    Memory.putInt(recordOf(handle) + SERIAL, 0);
  }

  /** Makes the reference as strong as its count says. */
  public void sync(long handle) {
    Entry entry = table.find(handle);
    if (entry == null) {
      return;
    }
    int count = Memory.getInt(recordOf(handle) + COUNT);
    if (count == Napi.GW_DELETED_COUNT) {
      delete(handle);
    } else if (count == 0) {
      weaken(handle, entry);
    } else {
      entry.strong = entry.value();
      if (entry.strong == null) {
        Memory.putInt(recordOf(handle) + COUNT, 0);
      } else {
        Memory.putInt(recordOf(handle) + LENDABLE, entry.lendable);
      }
    }
  }

  /** Catches up with calls that addons made on other threads. */
  public void applyForeignChanges() {
    while (Memory.getInt(runtime + gw_runtime.CHANGED_COUNT) != 0) {
      sync(Gw.gw_take_changed_reference(runtime));
    }
  }

  /** For --check-napi: names the references that still hold a value after teardown. */
  public void reportLeaks() {
    Map<String, Integer> counts = new TreeMap<>();
    table.forEach(
        entry -> {
          if (entry.strong != null) {
            counts.merge(entry.addon + ": " + entry.creator, 1, Integer::sum);
          }
        });
    counts.forEach(
        (where, count) ->
            System.err.println(
                "check-napi: "
                    + where
                    + ": leaked references: "
                    + count
                    + " made by napi_create_reference and never deleted"));
  }
}
