package dev.gangway.internal.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.gangway.JsException;
import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Published packages between Java's streams. */
@Timeout(600)
class StreamingPackagesTest {
  @Test
  void sharpIsATransformFromEitherSide() throws Exception {
    try (NodeRuntime node = NodeRuntime.builder().root(Packages.ROOT).build()) {
      byte[] image =
          node.eval(
                  "require('sharp')({ create: { width: 300, height: 300, channels: 3, background: '#010203' } }).png({ compressionLevel: 0 })",
                  InputStream.class)
              .readAllBytes();
      JsValue shrink = node.eval("() => require('sharp')().resize(1).raw()");
      byte[] pixel = {1, 2, 3};

      ByteArrayOutputStream piped = new ByteArrayOutputStream();
      node.require("stream/promises")
          .invoke("pipeline", new ByteArrayInputStream(image), shrink.call(), piped)
          .toFuture(Void.class)
          .join();
      assertArrayEquals(pixel, piped.toByteArray());

      assertArrayEquals(pixel, through(shrink.call(), image));
      IOException failure = assertThrows(IOException.class, () -> through(shrink.call(), pixel));
      assertInstanceOf(JsException.class, failure.getCause());
    }
  }

  private static byte[] through(JsValue duplex, byte[] input) throws IOException {
    try (InputStream in = duplex.as(InputStream.class)) {
      try (OutputStream out = duplex.as(OutputStream.class)) {
        out.write(input);
      }
      return in.readAllBytes();
    }
  }
}
