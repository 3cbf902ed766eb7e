package dev.gangway.internal.bindings.stdio;

import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** Reads the stream that an embedder gave as standard input, which may block, off the loop. */
final class ReplacedInput {
  private static final int READ_SIZE = 64 * 1024;

  private ReplacedInput() {}

  /**
   * Calls back once, with an ArrayBuffer, with nothing at the end, or with the text of a failure.
   * The wait does not keep the loop alive.
   */
  static void read(NodeInstance instance, Object callback) {
    InputStream input = Objects.requireNonNull(instance.options().stdin);
    Completion done = new Completion(instance, "FSREQCALLBACK", callback);
    Thread.ofPlatform()
        .name("gangway-stdin")
        .daemon()
        .start(() -> instance.post(readOnce(instance.js(), input, done)));
  }

  private static Runnable readOnce(Js js, InputStream input, Completion done) {
    byte[] bytes = new byte[READ_SIZE];
    try {
      int count = input.read(bytes);
      return count < 0
          ? done::complete
          : () -> done.complete(Bytes.newArrayBuffer(js, Arrays.copyOf(bytes, count)));
    } catch (IOException | RuntimeException failure) {
      return () -> done.complete(failure.toString());
    }
  }
}
