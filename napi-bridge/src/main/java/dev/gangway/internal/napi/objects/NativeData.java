package dev.gangway.internal.napi.objects;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.gangway.internal.napi.lifetimes.Finalizer;
import org.jspecify.annotations.Nullable;

/** What addons have attached to an object, kept in a property that scripts cannot see. */
public final class NativeData {
  private static final HiddenKey KEY = new HiddenKey("napi");

  /** The class whose constructor made the object, which that class's methods insist on. */
  public final @Nullable Object brand;

  public boolean wrapped;
  public long pointer;

  /** The wrap's finalizer. */
  public @Nullable Finalizer finalizer;

  public boolean tagged;
  public long tagLower;
  public long tagUpper;

  /** On an ArrayBuffer: whether an addon owns its memory, and what frees that. */
  public boolean externalMemory;

  public @Nullable Finalizer memoryFinalizer;

  NativeData(@Nullable Object brand) {
    this.brand = brand;
  }

  public static @Nullable NativeData of(JSObject object) {
    return (NativeData) JSObjectUtil.getHiddenProperty(object, KEY);
  }

  /** Reads and adds the property through inline caches. */
  public static final class Access extends Node {
    private static final int CACHED_SHAPES = 6;

    @Child private DynamicObjectLibrary reader = newLibrary();
    @Child private DynamicObjectLibrary writer = newLibrary();

    private static DynamicObjectLibrary newLibrary() {
      return DynamicObjectLibrary.getFactory().createDispatched(CACHED_SHAPES);
    }

    public @Nullable NativeData get(JSObject object) {
      return (NativeData) reader.getOrDefault(object, KEY, null);
    }

    public NativeData add(JSObject object, @Nullable Object brand) {
      NativeData data = new NativeData(brand);
      writer.put(object, KEY, data);
      return data;
    }

    public NativeData getOrAdd(JSObject object) {
      NativeData data = get(object);
      return data != null ? data : add(object, null);
    }
  }
}
