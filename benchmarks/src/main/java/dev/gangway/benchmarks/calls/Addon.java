package dev.gangway.benchmarks.calls;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** The addon of {@code addons/calls.c}, and the work that both sides give it. */
interface Addon {
  String FILE = property("calls.addon");
  int BATCH = 1000;
  int PAYLOAD_SIZE = 1 << 20;
  int PAYLOAD_SAMPLE = PAYLOAD_SIZE / 4096;

  int add(int a, int b);

  int sample(ByteBuffer bytes);

  static byte[] payload() {
    byte[] bytes = new byte[PAYLOAD_SIZE];
    Arrays.fill(bytes, (byte) 1);
    return bytes;
  }

  static int expect(int expected, int actual) {
    if (actual != expected) {
      throw new IllegalStateException("Expected " + expected + " but got " + actual);
    }
    return actual;
  }

  static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), name + " is not set. Run benchmarks/java.");
  }
}
