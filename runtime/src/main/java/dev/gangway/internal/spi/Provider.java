package dev.gangway.internal.spi;

/**
 * One way to run runtimes. An implementation has a public constructor without parameters. It is
 * given a builder's live settings, and keeps only what {@link Settings#resolve} returns.
 */
public interface Provider {
  RuntimeDelegate start(Settings settings);

  /** Takes a size of at least one. */
  PoolDelegate startPool(Settings settings, int size);
}
