package dev.gangway.internal.embed.streams;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Subscribes on the first read, and requests one element for each. Numbers are Reactive Streams
 * rules.
 */
final class PullingSubscriber implements Flow.Subscriber<Object>, AutoCloseable {
  private record Failed(Throwable cause) {}

  private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
  private Flow.@Nullable Publisher<?> unsubscribed;

  /** Whether the publisher has signalled its end, after which it is asked nothing (2.4). */
  private volatile boolean ended;

  // Guarded by this, which also keeps the subscription's calls apart (2.7).
  private Flow.@Nullable Subscription subscription;
  private boolean closed;

  PullingSubscriber(Flow.Publisher<?> publisher) {
    unsubscribed = publisher;
  }

  /** Waits for an element or for {@link ScriptEnd#END}. One thread at a time may call this. */
  Object next() throws InterruptedException, ExecutionException {
    Flow.Publisher<?> publisher = unsubscribed;
    unsubscribed = null;
    if (publisher != null) {
      publisher.subscribe(this);
    } else {
      requestOne();
    }
    Object signal = signals.take();
    if (signal instanceof Failed failed) {
      throw new ExecutionException(failed.cause());
    }
    return signal;
  }

  private synchronized void requestOne() {
    if (subscription != null && !closed && !ended) {
      subscription.request(1);
    }
  }

  @Override
  public synchronized void onSubscribe(Flow.Subscription offered) {
    Objects.requireNonNull(offered, "subscription");
    if (subscription != null || closed) {
      offered.cancel();
    } else {
      subscription = offered;
      requestOne();
    }
  }

  @Override
  public void onNext(Object element) {
    signals.add(element);
  }

  @Override
  public void onError(Throwable failure) {
    ended = true;
    signals.add(new Failed(Objects.requireNonNull(failure, "failure")));
  }

  @Override
  public void onComplete() {
    ended = true;
    signals.add(ScriptEnd.END);
  }

  @Override
  public synchronized void close() {
    if (subscription != null && !closed && !ended) {
      subscription.cancel();
    }
    closed = true;
  }
}
