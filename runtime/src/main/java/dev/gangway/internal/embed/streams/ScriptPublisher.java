package dev.gangway.internal.embed.streams;

import dev.gangway.internal.embed.types.CheckedFailure;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a script's elements to one subscriber. From the first request on it reads one element
 * ahead, so that the end is signalled without further demand. Numbers are Reactive Streams rules.
 */
public final class ScriptPublisher implements Flow.Publisher<Object> {
  private final Channel channel;
  private final Executor executor;
  private final AtomicBoolean subscribed = new AtomicBoolean();

  /** The executor's threads wait for elements, and run the subscriber. */
  public ScriptPublisher(Channel channel, Executor executor) {
    this.channel = channel;
    this.executor = executor;
  }

  @Override
  public void subscribe(Flow.Subscriber<? super Object> subscriber) {
    Objects.requireNonNull(subscriber, "subscriber");
    if (subscribed.compareAndSet(false, true)) {
      new Delivery(subscriber).begin();
    } else {
      subscriber.onSubscribe(new Refused());
      subscriber.onError(
          new IllegalStateException(
              "A script's elements can be read once, and this publisher has had its subscriber"));
    }
  }

  private static final class Refused implements Flow.Subscription {
    @Override
    public void request(long count) {}

    @Override
    public void cancel() {}
  }

  private final class Delivery implements Flow.Subscription {
    private final ScriptIterator elements = new ScriptIterator(channel);
    private final AtomicLong demand = new AtomicLong();

    /**
     * Whoever raises this from 0 signals, until it is 0 again (1.3). It starts with onSubscribe.
     */
    private final AtomicInteger work = new AtomicInteger(1);

    /** Null once the subscription is over (3.13). */
    private volatile Flow.@Nullable Subscriber<? super Object> subscriber;

    private volatile @Nullable Throwable misuse;

    Delivery(Flow.Subscriber<? super Object> subscriber) {
      this.subscriber = subscriber;
    }

    void begin() {
      cancelIfThrows(() -> Objects.requireNonNull(subscriber).onSubscribe(this));
      if (work.decrementAndGet() > 0) {
        executor.execute(this::drain);
      }
    }

    @Override
    public void request(long count) {
      if (count > 0) {
        demand.accumulateAndGet(count, (had, more) -> had + more < 0 ? Long.MAX_VALUE : had + more);
      } else {
        Throwable refusal =
            new IllegalArgumentException("A request must be positive (rule 3.9), not " + count);
        misuse = refusal;
        channel.abort(refusal);
      }
      if (subscriber != null && work.getAndIncrement() == 0) {
        executor.execute(this::drain);
      }
    }

    @Override
    public void cancel() {
      subscriber = null;
      channel.abort(new Channel.Closed());
    }

    /** A subscriber that throws has cancelled (2.13). */
    private void cancelIfThrows(Runnable signals) {
      try {
        signals.run();
      } catch (RuntimeException | Error thrown) {
        cancel();
        throw thrown;
      }
    }

    private void drain() {
      for (int seen = work.get(); seen > 0; seen = work.addAndGet(-seen)) {
        cancelIfThrows(this::deliver);
      }
    }

    private void deliver() {
      while (subscriber != null) {
        Object element;
        try {
          boolean found = elements.hasNext();
          if (misuse != null || !found) {
            finish(misuse);
            return;
          } else if (demand.get() == 0) {
            return;
          }
          element = Objects.requireNonNull(elements.next(), "A publisher cannot emit null");
        } catch (RuntimeException | Error failure) {
          finish(failure instanceof CheckedFailure checked ? checked.getCause() : failure);
          return;
        }
        demand.decrementAndGet();
        Flow.Subscriber<? super Object> target = subscriber;
        if (target != null) {
          target.onNext(element);
        }
      }
    }

    private void finish(@Nullable Throwable failure) {
      Flow.Subscriber<? super Object> target = subscriber;
      cancel();
      if (target != null && failure != null) {
        target.onError(failure);
      } else if (target != null) {
        target.onComplete();
      }
    }
  }
}
