package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;

/** A runtime or a worker has shut down, on the event's thread. */
@Name("dev.gangway.RuntimeEnd")
@Label("Runtime End")
@Description("A runtime or a worker has shut down, on the event's thread")
@Category("Gangway")
@StackTrace(false)
public final class RuntimeEndEvent extends Event {
  @Label("Exit Code")
  int exitCode;

  @Label("Failure")
  @Nullable String failure;

  public static void record(int exitCode, @Nullable Throwable failure) {
    RuntimeEndEvent event = new RuntimeEndEvent();
    event.exitCode = exitCode;
    event.failure = failure == null ? null : failure.toString();
    event.commit();
  }
}
