package dev.gangway.internal.bindings;

import dev.gangway.internal.bindings.addons.AddonBindings;
import dev.gangway.internal.bindings.core.CoreBindings;
import dev.gangway.internal.bindings.data.DataBindings;
import dev.gangway.internal.bindings.files.FileBindings;
import dev.gangway.internal.bindings.modules.ModuleBindings;
import dev.gangway.internal.bindings.network.NetworkBindings;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.instance.NodeInstance;
import java.util.HashMap;
import java.util.Map;

/** One instance's internal bindings, each made on first use. User code cannot reach them. */
public final class Bindings {
  private final NodeInstance instance;
  private final Map<String, Object> made = new HashMap<>();

  public Bindings(NodeInstance instance) {
    this.instance = instance;
  }

  public Object get(String name) {
    Object exports = made.get(name);
    if (exports == null) {
      exports = make(name);
      made.put(name, exports);
    }
    return exports;
  }

  private Object make(String name) {
    Binding binding = new Binding(instance);
    if (CoreBindings.fill(name, binding)
        || ModuleBindings.fill(name, binding)
        || FileBindings.fill(name, binding)
        || DataBindings.fill(name, binding)
        || AddonBindings.fill(name, binding)
        || NetworkBindings.fill(name, binding)) {
      return binding.exports();
    }
    throw Thrown.error("ERR_INVALID_MODULE", "No such binding: " + name);
  }
}
