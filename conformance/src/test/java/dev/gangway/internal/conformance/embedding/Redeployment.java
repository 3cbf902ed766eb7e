package dev.gangway.internal.conformance.embedding;

import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A server that runs an application in a class loader of its own, and then drops it. */
public final class Redeployment {
  private static final int COLLECTIONS = 100;

  private Redeployment() {}

  public static final class Application implements Consumer<String> {
    interface Bcrypt {
      CompletableFuture<String> hash(String password, int rounds);
    }

    record Size(int width) {}

    @Override
    public void accept(String root) {
      NodeRuntime.Builder builder =
          NodeRuntime.builder()
              .root(Path.of(root))
              .link("app", this)
              .callTimeout(Duration.ofMinutes(5));
      try (NodeRuntime node = builder.build();
          NodeRuntimePool pool = builder.buildPool(1)) {
        String hash = pool.require("bcrypt", Bcrypt.class).hash("secret", 4).join();
        node.eval("require('app'); for (let i = 0; i < 300; i++) Buffer.alloc(1 << 20)");
        Object text = node.eval("() => /a+/.exec('baa')[0]", Supplier.class).get();
        Size size =
            node.eval("(size, f) => f(size)")
                .call(new Size(3), (UnaryOperator<Object>) one -> one)
                .as(Size.class);
        System.out.println(hash.length() + " " + text + " " + size);
      }
    }
  }

  /** Takes the root, the server's class path and the application's. */
  public static void main(String[] args) throws Exception {
    ClassLoader server = loader(args[1], ClassLoader.getPlatformClassLoader());
    for (int deployment = 0; deployment < 2; deployment++) {
      WeakReference<ClassLoader> dropped = deploy(args[0], args[2], server);
      for (int i = 0; i < COLLECTIONS && !dropped.refersTo(null); i++) {
        System.gc();
        Thread.sleep(100);
      }
      System.out.println("unloaded: " + dropped.refersTo(null));
    }
  }

  private static WeakReference<ClassLoader> deploy(String root, String path, ClassLoader server)
      throws Exception {
    try (URLClassLoader loader = loader(path, server)) {
      Object application =
          loader
              .loadClass(Redeployment.class.getName() + "$Application")
              .getConstructor()
              .newInstance();
      @SuppressWarnings("unchecked")
      Consumer<String> entry = (Consumer<String>) application;
      Thread request = new Thread(() -> entry.accept(root));
      request.setContextClassLoader(loader);
      request.start();
      request.join();
      return new WeakReference<>(loader);
    }
  }

  private static URLClassLoader loader(String classPath, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
