package dev.gangway.internal.events;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;

/** An addon was opened and initialised, or refused. */
@Name("dev.gangway.AddonLoad")
@Label("Addon Load")
@Description("An addon was opened and initialised, or refused")
@Category("Gangway")
@StackTrace(false)
public final class AddonLoadEvent extends Event {
  @Label("Path")
  public @Nullable String path;

  @Label("Loaded")
  public boolean loaded;
}
