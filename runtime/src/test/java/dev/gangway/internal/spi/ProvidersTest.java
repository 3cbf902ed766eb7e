package dev.gangway.internal.spi;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ProvidersTest {
  @Test
  void theContextClassLoaderPlaysNoPart() {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertSame(
          Providers.class.getClassLoader(), Providers.inProcess().getClass().getClassLoader());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void aClassThatRepackagingLostIsNamedWithTheRemedy() {
    String message =
        assertThrows(IllegalStateException.class, () -> Providers.named("dev.gangway.Lost"))
            .getMessage();
    assertTrue(message.contains("dev.gangway.Lost") && message.contains("minimizing"), message);
  }
}
