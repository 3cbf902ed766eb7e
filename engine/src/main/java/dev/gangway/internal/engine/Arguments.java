package dev.gangway.internal.engine;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import java.lang.foreign.MemorySegment;

/** The arguments of a call to a {@link HostFunction}. The typed readers coerce as JavaScript. */
public final class Arguments {
  private final Object[] frame;

  Arguments(Object[] frame) {
    this.frame = frame;
  }

  public int count() {
    return JSArguments.getUserArgumentCount(frame);
  }

  public Object receiver() {
    return JSArguments.getThisObject(frame);
  }

  /** Returns the argument, or undefined past the last. */
  public Object get(int index) {
    return index < count() ? JSArguments.getUserArgument(frame, index) : Values.UNDEFINED;
  }

  /** Returns the arguments from {@code start} on. */
  public Object[] from(int start) {
    return JSArguments.extractUserArguments(frame, Math.min(start, count()));
  }

  /** Tells whether the argument is neither undefined nor null. */
  public boolean has(int index) {
    return !Values.isNullish(get(index));
  }

  public String string(int index) {
    return Values.toJavaString(get(index));
  }

  public int int32(int index) {
    return JSRuntime.toInt32(get(index));
  }

  /** Reads a number or the low 64 bits of a BigInt. */
  public long int64(int index) {
    Object value = get(index);
    return Values.isBigInt(value) ? Values.toBigInteger(value).longValue() : (long) number(index);
  }

  public double number(int index) {
    return Values.toDouble(get(index));
  }

  public boolean bool(int index) {
    return Values.isTruthy(get(index));
  }

  /** Returns the live memory of a buffer or view. */
  public MemorySegment bytes(int index) {
    return Bytes.of(get(index));
  }

  /** Returns the Java object inside a value that {@link Values#opaque} made. */
  public <T> T opaque(int index, Class<T> type) {
    return Values.unwrapOpaque(get(index), type);
  }
}
