package dev.gangway.internal.embed.streams;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Takes a script's elements one by one, as they are asked for. Any thread may close it. */
public final class ScriptIterator implements Iterator<@Nullable Object>, AutoCloseable {
  private final Channel channel;
  private @Nullable Object element;
  private boolean fetched;

  public ScriptIterator(Channel channel) {
    this.channel = channel;
  }

  @Override
  public boolean hasNext() {
    if (!fetched) {
      try {
        element = channel.take(ScriptEnd.Step.READ);
      } catch (Channel.Closed closed) {
        element = ScriptEnd.END;
      }
      fetched = true;
    }
    return element != ScriptEnd.END;
  }

  @Override
  public @Nullable Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Object taken = element;
    element = null;
    fetched = false;
    return taken;
  }

  @Override
  public void close() {
    channel.close();
  }

  /** Returns a {@code Stream}, or the primitive stream that {@code type} names. */
  public BaseStream<?, ?> stream(Class<?> type) {
    Stream<Object> elements = StreamSupport.stream(new Unsplit(), false).onClose(this::close);
    if (type == IntStream.class) {
      return elements.mapToInt(Integer.class::cast);
    } else if (type == LongStream.class) {
      return elements.mapToLong(Long.class::cast);
    }
    return type == DoubleStream.class ? elements.mapToDouble(Double.class::cast) : elements;
  }

  /** Splitting would read ever larger batches ahead. */
  private final class Unsplit extends Spliterators.AbstractSpliterator<Object> {
    Unsplit() {
      super(Long.MAX_VALUE, ORDERED);
    }

    @Override
    @SuppressWarnings("NullAway") // A stream may hold null.
    public boolean tryAdvance(Consumer<? super Object> action) {
      boolean found = hasNext();
      if (found) {
        action.accept(next());
      }
      return found;
    }

    @Override
    public @Nullable Spliterator<Object> trySplit() {
      return null;
    }
  }
}
