package dev.gangway.internal.embed.streams;

import dev.gangway.internal.threads.Daemons;
import java.lang.ref.Cleaner;

/** Notices streams that were dropped without being closed. */
public final class Drops {
  private static final Cleaner CLEANER =
      Cleaner.create(task -> Daemons.unstarted("gangway-dropped-streams", null, task));

  private Drops() {}

  /** Runs {@code release}, which must neither block nor refer to the owner, once that is gone. */
  public static Cleaner.Cleanable watch(Object owner, Runnable release) {
    return CLEANER.register(owner, release);
  }
}
