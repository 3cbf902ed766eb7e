package dev.gangway.internal.embed;

import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.embed.streams.Channel;
import dev.gangway.internal.embed.streams.ScriptEnd;
import dev.gangway.internal.embed.streams.ScriptInputStream;
import dev.gangway.internal.embed.streams.ScriptIterator;
import dev.gangway.internal.embed.streams.ScriptOutputStream;
import dev.gangway.internal.embed.streams.ScriptPublisher;
import dev.gangway.internal.embed.types.Family;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Values;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Gives Java a script's streams and iterables. Used on the runtime's thread. */
final class ScriptStreams {
  private final Session session;
  private final Object helpers;

  /** By the Java object that stands for each. None of those overrides {@code equals}. */
  private final Map<Object, WeakReference<End>> ends = new WeakHashMap<>();

  private final Set<End> undropped = new HashSet<>();

  private ScriptStreams(Session session) {
    this.session = session;
    helpers = session.instance.requireBuiltin("internal/embedding/script-streams.js");
  }

  static ScriptStreams of(Session session) {
    if (session.scriptStreams == null) {
      session.scriptStreams = new ScriptStreams(session);
    }
    return session.scriptStreams;
  }

  /** Takes a type of the families INPUT, OUTPUT and SEQUENCE. It leaves the value untouched. */
  boolean fits(Object value, Class<?> type) {
    return Values.isObject(value)
        && Values.isTruthy(session.js.invoke(helpers, "fits", value, roleOf(type)));
  }

  private static String roleOf(Class<?> type) {
    if (type == InputStream.class || type == OutputStream.class) {
      return type == InputStream.class ? "input" : "output";
    }
    return type == Iterator.class
        ? "iterator"
        : type == Flow.Publisher.class ? "publisher" : "stream";
  }

  /** Takes a value that {@link #fits}. */
  Object toJava(Object value, Type type) {
    Class<?> raw = Types.raw(type);
    String role = roleOf(raw);
    End end =
        new End(
            session.js.invoke(helpers, "open", value, role),
            raw == InputStream.class ? null : Family.elementOf(type));
    undropped.add(end);
    Channel channel = new Channel(end);
    Object face =
        switch (role) {
          case "input" -> new ScriptInputStream(channel);
          case "output" -> new ScriptOutputStream(channel);
          case "iterator" -> new ScriptIterator(channel);
          case "publisher" -> new ScriptPublisher(channel, Completions::run);
          default -> new ScriptIterator(channel).stream(raw);
        };
    ends.put(face, new WeakReference<>(end));
    return face;
  }

  /** Returns the script's own value for what {@link #toJava} made, if Java has not used that. */
  @Nullable Object original(Object face) {
    WeakReference<End> known = ends.get(face);
    End end = known == null ? null : known.get();
    Object value =
        end == null || end.used ? Values.UNDEFINED : session.js.invoke(end.adapter, "handBack");
    return Values.isUndefined(value) ? null : value;
  }

  /** Drives a reader or a writer of {@code script-streams.js}. */
  private final class End implements ScriptEnd {
    final Object adapter;

    /** Null for bytes. */
    private final @Nullable Type element;

    private final boolean isAsync;
    boolean used;

    End(Object adapter, @Nullable Type element) {
      this.adapter = adapter;
      this.element = element;
      isAsync = Values.isTruthy(session.js.get(adapter, "isAsync"));
    }

    @Override
    public CompletableFuture<@Nullable Object> start(Step step, byte @Nullable [] bytes) {
      return session.call(
          () -> {
            used = true;
            Object outcome =
                session.js.invoke(
                    adapter,
                    step.name().toLowerCase(Locale.ROOT),
                    bytes == null ? null : SharedBytes.toJs(session, MemorySegment.ofArray(bytes)));
            return Values.isPromise(outcome)
                ? session.futures.follow(outcome, this::resultOf)
                : CompletableFuture.<@Nullable Object>completedFuture(resultOf(outcome));
          });
    }

    /** An element comes in an array, so that one that is a promise is not awaited. */
    private @Nullable Object resultOf(Object outcome) {
      if (Values.isUndefined(outcome)) {
        return END;
      }
      Object value = session.js.get(outcome, 0);
      return element == null
          ? SharedBytes.toJava(value, byte[].class)
          : session.futures.withoutLimit(() -> session.toJava.convert(value, element));
    }

    @Override
    public boolean wouldDeadlock() {
      return isAsync && session.instance.isCurrentThread();
    }

    @Override
    public void release() {
      try {
        session.call(() -> session.js.invoke(adapter, "release"));
      } catch (RuntimeClosedException nothingLeft) {
        // The runtime's end has released it.
      } catch (CancellationException interrupted) {
        releaseLater();
      }
    }

    @Override
    public void releaseLater() {
      session.instance.post(() -> session.js.invoke(adapter, "releaseQuietly"));
    }

    @Override
    public void drop() {
      session.instance.post(
          () -> {
            undropped.remove(this);
            session.js.invoke(adapter, "drop");
          });
    }
  }
}
