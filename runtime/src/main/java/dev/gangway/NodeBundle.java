package dev.gangway;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A serializable handle to packages on the class path, for jobs that run in several JVMs. Each JVM
 * opens one pool on first use, and all equal handles share it. Immutable, and safe on any thread.
 *
 * {@snippet :
 * NodeBundle bundle = NodeBundle.of(Job.class, "node-app").withPoolSize(4);
 * rows.map(row -> bundle.require("bcrypt", Bcrypt.class).hashSync(row, 10));
 * }
 *
 * <p>Only the handle travels. Every JVM needs the jar that holds the packages.
 */
public final class NodeBundle implements Serializable {
  private static final long serialVersionUID = 1;

  /** An entry goes when its pool closes or fails to open, and so lets go of its class loader. */
  private static final Map<NodeBundle, Opened> OPENED = new ConcurrentHashMap<>();

  /** Adjusts the builder, in each JVM that opens the pool. */
  @FunctionalInterface
  public interface Setup extends Serializable {
    void apply(NodeRuntime.Builder builder);
  }

  private final Class<?> anchor;
  private final String folder;
  private final int poolSize;
  private final @Nullable Setup setup;

  /** The setup's serial form. Copies of a lambda are not equal, but this is. */
  private final String setupKey;

  private NodeBundle(
      Class<?> anchor, String folder, int poolSize, @Nullable Setup setup, String setupKey) {
    this.anchor = anchor;
    this.folder = folder;
    this.poolSize = poolSize;
    this.setup = setup;
    this.setupKey = setupKey;
  }

  /**
   * Returns a handle whose pool has one runtime. It opens nothing yet.
   *
   * @see NodeRuntime.Builder#classpathRoot
   */
  public static NodeBundle of(Class<?> anchor, String folder) {
    return new NodeBundle(
        Objects.requireNonNull(anchor, "anchor"),
        Objects.requireNonNull(folder, "folder"),
        1,
        null,
        "");
  }

  /** Returns a handle whose pool has this many runtimes in each JVM. */
  public NodeBundle withPoolSize(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A pool needs at least one runtime, not " + size);
    }
    return new NodeBundle(anchor, folder, size, setup, setupKey);
  }

  /**
   * Returns a handle with this setup in place of any other.
   *
   * @throws IllegalArgumentException if the setup cannot be serialized
   */
  public NodeBundle withSetup(Setup setup) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Objects.requireNonNull(setup, "setup"));
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "The setup cannot be serialized (" + e + "). Make such objects inside it.", e);
    }
    return new NodeBundle(
        anchor, folder, poolSize, setup, Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  /**
   * Returns this JVM's pool. Closing it ends it for every user, and the next use opens another.
   * Left open, it does not keep the JVM from exiting.
   */
  public NodeRuntimePool pool() {
    return OPENED.computeIfAbsent(this, Opened::new).pool();
  }

  /** As {@link NodeRuntimePool#require}, but the result is kept, so a task can ask for each row. */
  public <T> T require(String specifier, Class<T> type) {
    Request request = new Request(Objects.requireNonNull(specifier, "specifier"), type);
    Opened opened = OPENED.computeIfAbsent(this, Opened::new);
    Object module = opened.modules.get(request);
    if (module == null) {
      // Not computeIfAbsent: the module may call Java, and that may come back here.
      module = opened.pool().require(specifier, type);
      opened.modules.putIfAbsent(request, module);
    }
    return type.cast(module);
  }

  private NodeRuntimePool open(Runnable onClose) {
    NodeRuntime.Builder builder = NodeRuntime.builder().classpathRoot(anchor, folder);
    if (setup != null) {
      setup.apply(builder);
    }
    return builder.buildPool(poolSize).withCloseAction(onClose);
  }

  private record Request(String specifier, Class<?> type) {}

  /** A handle's pool in this JVM. Opening it holds up only those who wait for the same pool. */
  private static final class Opened {
    final Map<Request, Object> modules = new ConcurrentHashMap<>();
    private final NodeBundle bundle;

    // Guarded by this.
    private @Nullable NodeRuntimePool pool;
    private boolean failed;

    Opened(NodeBundle bundle) {
      this.bundle = bundle;
    }

    synchronized NodeRuntimePool pool() {
      if (failed) {
        // This thread waited for another's attempt. The entry has gone, so it starts afresh.
        return bundle.pool();
      }
      if (pool == null) {
        try {
          pool = bundle.open(this::forget);
        } catch (RuntimeException | Error e) {
          failed = true;
          forget();
          throw e;
        }
      }
      return pool;
    }

    private void forget() {
      OPENED.remove(bundle, this);
    }
  }

  /** Compares the anchor, the folder, the pool's size and the setup's serial form. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeBundle that
        && anchor == that.anchor
        && folder.equals(that.folder)
        && poolSize == that.poolSize
        && setupKey.equals(that.setupKey);
  }

  @Override
  public int hashCode() {
    return Objects.hash(anchor, folder, poolSize, setupKey);
  }
}
