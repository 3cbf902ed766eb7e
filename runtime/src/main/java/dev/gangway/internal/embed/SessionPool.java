package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.EngineShutdownHook;
import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.spi.PoolDelegate;
import dev.gangway.internal.spi.RuntimeDelegate;
import dev.gangway.internal.spi.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of runtimes on one engine. Safe on any thread.
 *
 * <p>A call is offered to an idle runtime. If there is none, or that one turns out to be busy, the
 * call joins a backlog that runtimes draw on as they come free. So it never waits behind a stuck
 * one, and callers hold no lock that a virtual thread could be unmounted with.
 */
final class SessionPool implements PoolDelegate {
  /** How long a runtime that looked idle has to start a call. */
  private static final long OFFER_NANOS = 2_000_000;

  /** How much longer than its limit a call waits while the pool has no runtime. */
  private static final long RECOVERY_NANOS = 10_000_000_000L;

  static final class Counts {
    final LongAdder calls = new LongAdder();
    final LongAdder rejected = new LongAdder();
    final LongAdder timedOut = new LongAdder();
    final LongAdder replaced = new LongAdder();
  }

  final Queue<Call<?>> backlog = new ConcurrentLinkedQueue<>();
  final Counts counts = new Counts();
  final PoolLoader loader;

  private final Settings settings;
  private final Engine engine;
  private final List<Seat> seats = new ArrayList<>();
  private final AtomicInteger turn = new AtomicInteger();
  private final AtomicInteger admitted = new AtomicInteger();

  /** One for the pool and one for each runtime, since a stuck one outlives the pool. */
  private final AtomicInteger engineUsers = new AtomicInteger(1);

  private final AtomicBoolean engineReleased = new AtomicBoolean();
  private volatile boolean closed;

  /** When the pool last got a runtime after having none. */
  private volatile long recovered = System.nanoTime() - Call.UNLIMITED;

  /** Takes settings that have been resolved. */
  SessionPool(Settings settings, int size) {
    this.settings = settings;
    loader = new PoolLoader(this, settings.callTimeout);
    engine = EngineShutdownHook.without(Engines::newSharedEngine);
    try {
      while (seats.size() < size) {
        seats.add(new Seat(this, startRuntime()));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    seats.forEach(Seat::open);
  }

  Session startRuntime() {
    engineUsers.incrementAndGet();
    try {
      Session session = Session.start(settings, engine, counts.timedOut::increment);
      session.ending.whenExited(this::releaseEngine);
      return session;
    } catch (RuntimeException | Error failure) {
      releaseEngine();
      throw failure;
    }
  }

  private void releaseEngine() {
    if (engineUsers.decrementAndGet() == 0) {
      engine.close();
    }
  }

  int size() {
    return seats.size();
  }

  List<Session> sessions() {
    return seats.stream().map(Seat::session).toList();
  }

  boolean isClosed() {
    return closed;
  }

  /** Runs {@code body} on the thread of a runtime that is free, and waits. */
  <T extends @Nullable Object> T call(Function<Session, T> body) {
    Session own = ownSession();
    return own != null ? own.call(() -> body.apply(own)) : admit(() -> dispatch(body));
  }

  @Override
  public <T extends @Nullable Object> T use(Function<RuntimeDelegate, T> work) {
    return withSession(work::apply);
  }

  /** Runs {@code work} on this thread, with a runtime that has just shown that it answers. */
  <T extends @Nullable Object> T withSession(Function<Session, T> work) {
    Session own = ownSession();
    return own != null ? work.apply(own) : admit(() -> useOne(dispatch(one -> one), work));
  }

  private <T extends @Nullable Object> T useOne(Session session, Function<Session, T> work) {
    Seat seat = seats.stream().filter(one -> one.session() == session).findAny().orElse(null);
    AtomicInteger users = seat == null ? new AtomicInteger() : seat.users;
    users.incrementAndGet();
    try {
      return work.apply(session);
    } finally {
      users.decrementAndGet();
    }
  }

  /** A callback stays in its own runtime, since two that wait for each other never go on. */
  @Nullable Session ownSession() {
    if (closed) {
      throw closedException();
    }
    for (Seat seat : seats) {
      if (seat.newest().instance.isCurrentThread()) {
        return seat.newest();
      }
    }
    return null;
  }

  private static RuntimeClosedException closedException() {
    return new RuntimeClosedException("The pool was closed", null);
  }

  private <T extends @Nullable Object> T admit(Supplier<T> use) {
    int most = (int) Math.min((long) seats.size() + settings.maxQueuedCalls, Integer.MAX_VALUE);
    if (admitted.getAndUpdate(count -> count < most ? count + 1 : count) >= most) {
      counts.rejected.increment();
      throw new RejectedExecutionException(
          "The pool is full, with "
              + seats.size()
              + " runtimes and room for "
              + settings.maxQueuedCalls
              + " more calls. Try again later, or raise its size or maxQueuedCalls().");
    }
    counts.calls.increment();
    try {
      return use.get();
    } finally {
      admitted.decrementAndGet();
    }
  }

  private <T extends @Nullable Object> T dispatch(Function<Session, T> body) {
    return dispatch(new Call<>(body, settings.callTimeout, true));
  }

  <T extends @Nullable Object> T dispatch(Call<T> call) {
    Session idle = chooseIdle();
    if (idle != null) {
      idle.calls.offer(call);
      call.spin(CallQueue.SPIN_NANOS);
      if (call.startsWithin(OFFER_NANOS)) {
        return call.await();
      }
    }
    backlog.add(call);
    if (closed) {
      failBacklog(SessionPool::closedException);
    }
    seats.forEach(seat -> seat.session().calls.wake());
    try {
      awaitRecovery(call);
      return call.await();
    } catch (CallTimeoutException late) {
      if (!call.hasStarted()) {
        counts.timedOut.increment();
      }
      throw late;
    } finally {
      if (!call.hasStarted()) {
        backlog.remove(call);
      }
    }
  }

  /** A new runtime can take longer to start than a call may wait, which is no fault of the call. */
  private void awaitRecovery(Call<?> call) {
    long most = call.limit + RECOVERY_NANOS;
    for (long waited;
        !call.startsInTime()
            && (waited = System.nanoTime() - call.submitted) < most
            && (isVacant() || System.nanoTime() - recovered < call.limit); ) {
      var unused = call.startsWithin(waited + Ending.POLL_NANOS);
    }
  }

  private boolean isVacant() {
    return seats.stream().noneMatch(seat -> seat.session().isOpen());
  }

  /** Hears that a successor is about to take calls. */
  void noteReplacement() {
    counts.replaced.increment();
    if (isVacant()) {
      recovered = System.nanoTime();
    }
  }

  private @Nullable Session chooseIdle() {
    int start = Math.floorMod(turn.getAndIncrement(), seats.size());
    Session best = null;
    int fewestUsers = Integer.MAX_VALUE;
    for (int i = 0; i < seats.size() && fewestUsers > 0; i++) {
      Seat seat = seats.get((start + i) % seats.size());
      Session session = seat.session();
      if (session.isOpen() && session.calls.isIdle() && seat.users.get() < fewestUsers) {
        best = session;
        fewestUsers = seat.users.get();
      }
    }
    return best;
  }

  private void failBacklog(Supplier<RuntimeException> failure) {
    for (Call<?> call; (call = backlog.poll()) != null; ) {
      if (call.takeWaiting()) {
        call.fail(failure.get());
      }
    }
  }

  /** Hears that a runtime failed to start. Calls go on waiting only if another is left. */
  void cannotReplace(Throwable cause) {
    if (isVacant()) {
      failBacklog(
          () -> new RuntimeClosedException("The pool cannot start a runtime: " + cause, cause));
    }
  }

  @Override
  public <T> T require(String specifier, Class<T> type) {
    return loader.require(specifier, type);
  }

  @Override
  public <S> S statistics(StatisticsFactory<S> factory) {
    int idle = 0;
    int busy = 0;
    for (Seat seat : seats) {
      Session session = seat.session();
      if (session.isOpen() && session.calls.isIdle()) {
        idle++;
      } else if (session.isOpen()) {
        busy++;
      }
    }
    return factory.create(
        idle,
        busy,
        closed ? 0 : seats.size() - idle - busy,
        (int) backlog.stream().filter(Call::isWaiting).count(),
        counts.calls.sum(),
        counts.rejected.sum(),
        counts.timedOut.sum(),
        counts.replaced.sum());
  }

  @Override
  public void close() {
    closed = true;
    failBacklog(SessionPool::closedException);
    if (seats.stream().anyMatch(seat -> seat.newest().instance.isCurrentThread())) {
      Thread.ofPlatform().daemon().name("gangway-pool").start(this::close);
      return;
    }
    seats.forEach(Seat::beginClose);
    seats.forEach(Seat::awaitClose);
    if (!engineReleased.getAndSet(true)) {
      releaseEngine();
    }
  }
}
