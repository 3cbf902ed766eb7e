package dev.gangway.internal.conformance.embedding;

import dev.gangway.NodeRuntime;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** A program that runs two copies of Gangway and its engine, with the same addon in each. */
public final class TwoLoaders implements Callable<String> {
  interface Bcrypt {
    CompletableFuture<String> hash(String password, int rounds);

    boolean compareSync(String password, String hash);
  }

  private final Path root;
  private final CyclicBarrier together;

  public TwoLoaders(Path root, CyclicBarrier together) {
    this.root = root;
    this.together = together;
  }

  @Override
  public String call() throws Exception {
    try (NodeRuntime node = NodeRuntime.builder().root(root).build()) {
      together.await();
      Bcrypt bcrypt = node.require("bcrypt", Bcrypt.class);
      int place = together.await();
      String hash = bcrypt.hash("secret", 4).join();
      // One copy goes on after the other has closed.
      if (place == 0) {
        node.close();
      }
      together.await();
      return place == 0
          ? "closed"
          : bcrypt.compareSync("secret", hash) + " " + bcrypt.compareSync("other", hash);
    } catch (RuntimeException e) {
      together.reset();
      throw e;
    }
  }

  /** Takes the root, and the class path of each loader. */
  public static void main(String[] args) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : args[1].split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    CyclicBarrier together = new CyclicBarrier(2);
    List<Callable<Object>> copies = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      ClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      Object copy =
          loader
              .loadClass(TwoLoaders.class.getName())
              .getConstructor(Path.class, CyclicBarrier.class)
              .newInstance(Path.of(args[0]), together);
      copies.add(((Callable<?>) copy)::call);
    }
    try (ExecutorService threads = Executors.newFixedThreadPool(2)) {
      List<String> results = new ArrayList<>();
      for (Future<Object> result : threads.invokeAll(copies)) {
        results.add((String) result.get());
      }
      System.out.println(results.stream().sorted().toList());
    }
  }
}
