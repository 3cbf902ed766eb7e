package dev.gangway.internal.embed;

import dev.gangway.internal.spi.PoolDelegate;
import dev.gangway.internal.spi.Provider;
import dev.gangway.internal.spi.Providers;
import dev.gangway.internal.spi.RuntimeDelegate;
import dev.gangway.internal.spi.Settings;

/**
 * Starts runtimes in this JVM. {@link Providers} knows this class by its name. It has to load
 * without GraalJS, so that {@link Prerequisites} can say what is missing.
 */
public final class InProcessProvider implements Provider {
  @Override
  public RuntimeDelegate start(Settings settings) {
    Prerequisites.check();
    return Session.start(settings.resolve(), null, () -> {});
  }

  @Override
  public PoolDelegate startPool(Settings settings, int size) {
    Prerequisites.check();
    return new SessionPool(settings.resolve(), size);
  }
}
