package dev.gangway.internal.engine;

/** Unwinds a runtime that is being stopped. JavaScript runs no catch or finally block for it. */
public final class Termination extends Error {
  private static final long serialVersionUID = 1;

  public Termination() {
    super("The runtime is stopping", null, false, false);
  }
}
