package dev.gangway.internal.napi.abi;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives C opaque, non-zero numbers for Java objects. A number that was removed stays invalid. */
public final class HandleTable<T> {
  private @Nullable Object[] entries = new Object[16];
  private int[] serials = new int[16];
  private int[] free = new int[16];
  private int freeCount;
  private int size;

  /** Starts anywhere, so that a handle from another runtime is unlikely to pass. */
  private int nextSerial = System.identityHashCode(this);

  public static int indexOf(long handle) {
    return (int) handle;
  }

  public static int serialOf(long handle) {
    return (int) (handle >>> Integer.SIZE);
  }

  /** Returns how many entries there are. */
  public int count() {
    return size - freeCount;
  }

  public long add(T entry) {
    if (freeCount == 0 && size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
      serials = Arrays.copyOf(serials, 2 * size);
      free = new int[2 * size];
    }
    int index = freeCount > 0 ? free[--freeCount] : size++;
    nextSerial = (nextSerial & Integer.MAX_VALUE) + 1;
    entries[index] = entry;
    serials[index] = nextSerial;
    return handleAt(index);
  }

  private long handleAt(int index) {
    return ((long) serials[index] << Integer.SIZE) | index;
  }

  @SuppressWarnings("unchecked")
  public @Nullable T find(long handle) {
    int index = indexOf(handle);
    boolean valid = index >= 0 && index < size && serials[index] == serialOf(handle);
    return valid ? (T) entries[index] : null;
  }

  /** Fails the current call if the handle is invalid. */
  public T get(long handle) {
    T entry = find(handle);
    if (entry == null) {
      throw Status.INVALID_ARG.failure();
    }
    return entry;
  }

  public T remove(long handle) {
    T entry = get(handle);
    entries[indexOf(handle)] = null;
    free[freeCount++] = indexOf(handle);
    return entry;
  }

  @SuppressWarnings("unchecked")
  public void forEach(Consumer<T> action) {
    for (int i = 0; i < size; i++) {
      if (entries[i] != null) {
        action.accept((T) entries[i]);
      }
    }
  }
}
