package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.DataAmount;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** Gangway has brought on a collection, to free native memory. */
@Name("dev.gangway.MemoryPressure")
@Label("Memory Pressure")
@Description("Gangway has brought on a collection, to free native memory")
@Category("Gangway")
@StackTrace(false)
public final class MemoryPressureEvent extends Event {
  @Label("Native Memory Before")
  @DataAmount
  public long held;

  @Label("Whole Heap")
  public boolean full;
}
