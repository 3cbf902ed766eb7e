package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;
import org.jspecify.annotations.Nullable;

/** A runtime or a worker has started, on the event's thread. */
@Name("dev.gangway.RuntimeStart")
@Label("Runtime Start")
@Description("A runtime or a worker has started, on the event's thread")
@Category("Gangway")
@StackTrace(false)
public final class RuntimeStartEvent extends Event {
  @Label("Root")
  @Nullable String root;

  @Label("Worker")
  boolean worker;

  @Label("Start-up Time")
  @Timespan
  long startup;

  public static void record(String root, boolean worker, long startupNanos) {
    RuntimeStartEvent event = new RuntimeStartEvent();
    event.root = root;
    event.worker = worker;
    event.startup = startupNanos;
    event.commit();
  }
}
