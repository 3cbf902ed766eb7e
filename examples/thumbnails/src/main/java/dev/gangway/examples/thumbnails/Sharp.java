package dev.gangway.examples.thumbnails;

import java.util.concurrent.CompletableFuture;

/** The part of sharp's API that this service uses. */
interface Sharp {
  /** {@code sharp(image)} */
  Pipeline call(byte[] image);

  interface Pipeline {
    Pipeline autoOrient();

    Pipeline resize(Resize options);

    Pipeline jpeg();

    CompletableFuture<byte[]> toBuffer();
  }

  record Resize(int width, int height, Fit fit, boolean withoutEnlargement) {}

  enum Fit {
    COVER,
    INSIDE
  }
}
