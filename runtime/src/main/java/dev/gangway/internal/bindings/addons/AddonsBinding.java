package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.napi.Bridge;

/** Loads addons, and recognises the values that they make. */
@Binding("addons")
final class AddonsBinding {

  private final Addons addons;

  AddonsBinding(NodeInstance instance) {
    addons = Addons.of(instance);
  }

  @Export
  void dlopen(Arguments args) {
    addons.dlopen(args);
  }

  @Export
  void collectGarbage() {
    addons.collectGarbage();
  }

  @Export
  static boolean isExternal(Object value) {
    return Bridge.isExternal(value);
  }

  @Export
  static boolean hasExternalMemory(Object value) {
    return Bridge.hasExternalMemory(value);
  }
}
