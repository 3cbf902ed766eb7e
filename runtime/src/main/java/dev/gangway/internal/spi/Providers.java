package dev.gangway.internal.spi;

/**
 * Finds the implementations, by name and in this class's own loader and module.
 *
 * <p>{@link java.util.ServiceLoader} would search every jar, need a service file that shading can
 * lose, and could find another copy of Gangway.
 */
public final class Providers {
  private static final String IN_PROCESS = "dev.gangway.internal.embed.InProcessProvider";

  private Providers() {}

  /** Returns the provider whose runtimes live in this JVM. */
  public static Provider inProcess() {
    return named(IN_PROCESS);
  }

  static Provider named(String className) {
    try {
      return Class.forName(className).asSubclass(Provider.class).getConstructor().newInstance();
    } catch (ClassNotFoundException | NoSuchMethodException missing) {
      throw new IllegalStateException(
          "Gangway's class "
              + className
              + " is missing or incomplete. When repackaging, keep all of dev.gangway: exclude it"
              + " from minimizing and shrinking.",
          missing);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot create " + className, e);
    }
  }
}
