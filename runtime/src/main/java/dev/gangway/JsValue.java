package dev.gangway;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript value, kept alive while Java holds it. Only Gangway implements this interface, and
 * later releases may add methods.
 *
 * <table class="striped">
 * <caption>Conversions, in both directions</caption>
 * <tr><th>Java<th>JavaScript
 * <tr><td>{@code null}<td>null; from JavaScript, undefined too
 * <tr><td>{@code Optional}<td>the value, or undefined
 * <tr><td>{@code boolean}, {@code String}, {@code char}<td>boolean, string
 * <tr><td>enum<td>string: the name in lower case, unless {@link JsName} gives another
 * <tr><td>{@code int}, {@code double} and the like<td>number; a value that does not fit is an error
 * <tr><td>{@code long}<td>number, or BigInt beyond 2<sup>53</sup>
 * <tr><td>{@code BigInteger}<td>BigInt
 * <tr><td>{@code BigDecimal}<td>string; from JavaScript, a number or a BigInt too
 * <tr><td>{@code Instant}, {@code OffsetDateTime}, {@code ZonedDateTime}, {@code Date}<td>Date
 * <tr><td>{@code UUID}; {@code LocalDate}, {@code Duration} and the like<td>string, as {@code
 *     toString} gives it
 * <tr><td>{@code Path}<td>the absolute path, as a string
 * <tr><td>{@code Throwable}<td>Error
 * <tr><td>{@code byte[]}<td>Buffer, copied
 * <tr><td>direct {@code ByteBuffer}, native {@code MemorySegment}<td>Buffer, shared
 * <tr><td>{@code FloatBuffer} and its kin<td>typed array, shared if direct and in native order;
 *     a {@code CharBuffer} is passed as a string
 * <tr><td>{@code InputStream}, {@code OutputStream}<td>Readable, Writable; from JavaScript, web
 *     streams too
 * <tr><td>{@code Iterator}, {@code Stream}, {@code Flow.Publisher}<td>iterable or async iterable,
 *     read lazily
 * <tr><td>{@code List}, {@code Set}, array<td>Array, copied; from JavaScript, any iterable
 * <tr><td>{@code Map}, record, bean<td>object, copied; records and beans leave out what is null
 * <tr><td>{@code CompletableFuture}<td>Promise
 * <tr><td>lambda<td>function
 * <tr><td>other interface<td>an object with those methods
 * </table>
 *
 * <p>{@link NodeRuntime.Builder#converter} adds other types, and overrides these.
 *
 * <p>Closing or dropping a stream on either side releases the other. The error of a script's byte
 * stream is the cause of an {@code IOException}. An {@code Iterator} from a script is {@code
 * AutoCloseable}. Waiting for an asynchronous source on the runtime's own thread throws {@code
 * IllegalStateException}.
 *
 * <p>Shared memory stays alive while either side holds it, with two exceptions. An arena that you
 * close must stay open until scripts and addons are done with its memory. Memory that an addon
 * allocated is freed when its runtime ends, so ask for a {@code byte[]} to keep it longer.
 *
 * <p>A method of a bound interface calls the JavaScript method of its name. Without arguments it
 * also reads a property of that name, and {@code getX}, {@code isX} and {@code setX} fall back on
 * the property {@code x}. A function itself is called by a method named {@code call} or {@code
 * apply}, or by the only method of its interface.
 */
public interface JsValue {
  /** Returns what JavaScript's {@code typeof} gives. */
  String typeOf();

  /** Tells whether this is undefined or null. */
  boolean isNullish();

  /** Reads a property. */
  JsValue get(String name);

  /** Reads an element. */
  JsValue get(int index);

  /** Assigns a property. */
  void set(String name, @Nullable Object value);

  /** Calls this function. */
  JsValue call(@Nullable Object... arguments);

  /** Calls a method of this object. */
  JsValue invoke(String method, @Nullable Object... arguments);

  /** Applies {@code new} to this class. */
  JsValue construct(@Nullable Object... arguments);

  /**
   * Converts this value, or binds it to an interface. Undefined and null give null. {@code Object}
   * asks for the nearest Java type, with arrays as lists and plain objects as maps.
   *
   * @throws ClassCastException if the value does not fit the type, or no value could
   * @throws IllegalArgumentException if the type is an interface none of whose methods can work
   */
  <T> T as(Class<T> type);

  /** Converts each element of this array, or of another iterable. */
  <T> List<T> asList(Class<T> elementType);

  /**
   * Returns a future for what this promise settles with, or for the value itself if it is none. The
   * future completes on a thread other than the runtime's.
   */
  <T> CompletableFuture<T> toFuture(Class<T> type);

  /** Compares as {@code Object.is} does. */
  @Override
  boolean equals(@Nullable Object other);

  /** Returns a string's own text, and otherwise what {@code console.log} would print. */
  @Override
  String toString();
}
