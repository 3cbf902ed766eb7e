package dev.gangway.internal.instance;

/** Makes what {@code internalBinding(name)} returns. An instance asks once for each name. */
public interface BindingSource {
  Object create(NodeInstance instance, String name);
}
