package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.DataAmount;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Threshold;
import org.jspecify.annotations.Nullable;

/** A runtime or a worker has started, on the event's thread. */
@Name("dev.gangway.RuntimeStart")
@Label("Runtime Start")
@Description("A runtime or a worker has started, on the event's thread")
@Category("Gangway")
@StackTrace(false)
public final class RuntimeStartEvent extends Event {
  @Label("Root")
  public @Nullable String root;

  @Label("Worker")
  public boolean worker;
}
