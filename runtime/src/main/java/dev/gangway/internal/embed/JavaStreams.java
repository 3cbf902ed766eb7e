package dev.gangway.internal.embed;

import dev.gangway.internal.embed.streams.Drops;
import dev.gangway.internal.embed.streams.Pump;
import dev.gangway.internal.embed.streams.ScriptEnd;
import dev.gangway.internal.embed.streams.Source;
import dev.gangway.internal.embed.types.Family;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives scripts Java's streams, iterators and publishers. Used on the runtime's thread. */
final class JavaStreams {
  /** Something that a script may start to iterate over. */
  private record Sequence(Object value, Type element) {}

  /**
   * One use of a stream. Only the script's object refers to it, so it is collected with that.
   *
   * @param target a {@link Source} or an {@code OutputStream}
   * @param element null for bytes
   */
  private record Lease(Pump pump, Object target, @Nullable Type element) {}

  private record Lent(Pump pump, WeakReference<Object> face) {}

  private final Session session;
  private final Object helpers;

  // Pumps leave these two as they close, on any thread.
  private final Set<Pump> open = ConcurrentHashMap.newKeySet();
  private final Map<Object, Lent> lent = Collections.synchronizedMap(new IdentityHashMap<>());

  private JavaStreams(Session session) {
    this.session = session;
    Object host = session.js.newObject();
    Map.<String, HostFunction>of(
            "open", args -> Values.opaque(lease(args.opaque(0, Sequence.class))),
            "read", this::read,
            "readNow", this::readNow,
            "write", this::write,
            "close", this::close,
            "closeNow", this::closeNow)
        .forEach((name, body) -> session.js.define(host, name, session.js.newFunction(name, body)));
    helpers =
        session.js.call(
            session.instance.requireBuiltin("internal/embedding/java-streams.js"), null, host);
    session.instance.whenStopping(() -> open.forEach(Pump::abandon));
  }

  static JavaStreams of(Session session) {
    return session.instance.service(JavaStreams.class, _ -> new JavaStreams(session));
  }

  Object readable(InputStream in) {
    return lend(in, "readable", () -> lease(Source.ofBytes(in), null));
  }

  Object writable(OutputStream out) {
    return lend(out, "writable", () -> lease(out, out, null));
  }

  /** Returns an iterator for what can be read once, and otherwise an iterable. */
  Object iterable(Object value, Type declared) {
    return Source.isReadOnce(value)
        ? lend(value, "iterator", () -> lease(new Sequence(value, Family.elementOf(declared))))
        : makeIterable(session.js.newObject(), value, declared);
  }

  /** Lets scripts iterate over {@code object}, which stands for {@code value}. */
  Object makeIterable(Object object, Object value, Type declared) {
    return session.js.invoke(
        helpers,
        "makeIterable",
        object,
        Values.opaque(new Sequence(value, Family.elementOf(declared))),
        value instanceof Flow.Publisher && !Source.isReadOnce(value));
  }

  /** A stream has one face while it is open, or dropping one would close it under another. */
  private Object lend(Object stream, String maker, Supplier<Lease> start) {
    Lent earlier = lent.get(stream);
    if (earlier != null && earlier.pump().isOpen()) {
      Object face = earlier.face().get();
      if (face != null) {
        return face;
      }
      earlier.pump().disown();
    }
    Lease lease = start.get();
    Object face = session.js.invoke(helpers, maker, Values.opaque(lease));
    Lent entry = new Lent(lease.pump(), new WeakReference<>(face));
    lent.put(stream, entry);
    var unused = lease.pump().whenClosed().whenComplete((_, _) -> lent.remove(stream, entry));
    return face;
  }

  private Lease lease(Sequence sequence) {
    return lease(Source.ofElements(sequence.value()), sequence.element());
  }

  private Lease lease(Source source, @Nullable Type element) {
    return lease(source, source.resource(), element);
  }

  private Lease lease(Object target, AutoCloseable resource, @Nullable Type element) {
    Pump pump = new Pump(resource);
    Lease lease = new Lease(pump, target, element);
    var watch = Drops.watch(lease, pump::abandon);
    open.add(pump);
    var unused =
        pump.whenClosed()
            .whenComplete(
                (_, _) -> {
                  open.remove(pump);
                  watch.clean();
                });
    if (!session.isOpen()) {
      pump.abandon();
    }
    return lease;
  }

  private Object read(Arguments args) {
    Lease lease = args.opaque(0, Lease.class);
    return session.futures.promise(
        lease.pump().submit(((Source) lease.target()).next()), next -> resultOf(lease, next));
  }

  private Object readNow(Arguments args) {
    Lease lease = args.opaque(0, Lease.class);
    Object next = callBack(((Source) lease.target()).next());
    try {
      return resultOf(lease, next);
    } catch (IllegalArgumentException unconvertible) {
      throw Thrown.exception(session.failures.toJs(unconvertible));
    }
  }

  /** An element comes in an array, so that one that is a promise is not awaited. */
  private Object resultOf(Lease lease, @Nullable Object next) {
    if (next == ScriptEnd.END) {
      return Values.UNDEFINED;
    }
    Type element = lease.element();
    return session.js.newArray(
        List.of(
            element == null && next instanceof ByteBuffer chunk
                ? SharedBytes.toJs(session, MemorySegment.ofBuffer(chunk))
                : session.toJs.convert(next, element == null ? Object.class : element)));
  }

  /** Node's streams have no flush, so each write is flushed. */
  private Object write(Arguments args) {
    Lease lease = args.opaque(0, Lease.class);
    OutputStream out = (OutputStream) lease.target();
    byte[] bytes = (byte[]) SharedBytes.toJava(args.get(1), byte[].class);
    return session.futures.promise(
        lease
            .pump()
            .submit(
                () -> {
                  out.write(bytes);
                  out.flush();
                  return null;
                }),
        _ -> Values.UNDEFINED);
  }

  private Object close(Arguments args) {
    return session.futures.promise(
        args.opaque(0, Lease.class).pump().close(), _ -> Values.UNDEFINED);
  }

  private @Nullable Object closeNow(Arguments args) {
    Pump pump = args.opaque(0, Lease.class).pump();
    return callBack(() -> pump.closeHere().getNow(null));
  }

  /** Runs an application's code on this thread, as any callback. */
  private @Nullable Object callBack(Callable<@Nullable Object> body) {
    session.unwindIfStopping();
    Throwable failure;
    try {
      return body.call();
    } catch (Throwable thrown) {
      failure = thrown;
    } finally {
      session.instance.clearInterrupt();
      session.unwindIfStopping();
    }
    throw Thrown.exception(session.failures.toJs(failure));
  }
}
