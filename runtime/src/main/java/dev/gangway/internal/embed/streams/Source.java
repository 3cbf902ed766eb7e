package dev.gangway.internal.embed.streams;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.Flow;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Something of Java's that a script reads. Nothing of it is touched before the first read.
 *
 * @param next gives an element or {@link ScriptEnd#END}, and may block
 */
public record Source(Callable<@Nullable Object> next, AutoCloseable resource) {
  private static final int CHUNK = 64 << 10;

  /** Each element is a {@code ByteBuffer}, which holds until the next is asked for. */
  public static Source ofBytes(InputStream in) {
    byte[] chunk = new byte[CHUNK];
    return new Source(
        () -> {
          int count;
          do {
            count = in.read(chunk);
          } while (count == 0);
          return count < 0 ? ScriptEnd.END : ByteBuffer.wrap(chunk, 0, count);
        },
        in);
  }

  /** Takes an iterator, a stream, a publisher or an iterable. */
  public static Source ofElements(Object sequence) {
    if (sequence instanceof Iterator<?> iterator) {
      return iterating(() -> iterator, sequence);
    } else if (sequence instanceof BaseStream<?, ?> stream) {
      return iterating(stream::iterator, sequence);
    } else if (sequence instanceof Flow.Publisher<?> publisher) {
      PullingSubscriber subscriber = new PullingSubscriber(publisher);
      return new Source(subscriber::next, subscriber);
    }
    // An iterable can be read again, so it stays open.
    return iterating(((Iterable<?>) sequence)::iterator, null);
  }

  /** Tells whether reading this uses it up. */
  public static boolean isReadOnce(Object sequence) {
    return sequence instanceof Iterator || sequence instanceof BaseStream;
  }

  private static Source iterating(Supplier<Iterator<?>> start, @Nullable Object owner) {
    Callable<@Nullable Object> next =
        new Callable<>() {
          private @Nullable Iterator<?> iterator;

          @Override
          public @Nullable Object call() {
            if (iterator == null) {
              iterator = start.get();
            }
            return iterator.hasNext() ? iterator.next() : ScriptEnd.END;
          }
        };
    return new Source(next, owner instanceof AutoCloseable resource ? resource : () -> {});
  }
}
