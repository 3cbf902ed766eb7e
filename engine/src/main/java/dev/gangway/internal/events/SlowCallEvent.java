package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Threshold;
import org.jspecify.annotations.Nullable;

/** A thread has waited for a call into a runtime. */
@Name("dev.gangway.SlowCall")
@Label("Slow Call")
@Description("A thread has waited for a call into a runtime")
@Category("Gangway")
@Threshold("20 ms")
public final class SlowCallEvent extends Event {
  @Label("Runtime Thread")
  public @Nullable Thread runtime;

  @Label("Timed Out")
  public boolean timedOut;
}
