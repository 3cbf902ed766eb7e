package dev.gangway.internal.bind.model;

import org.jspecify.annotations.Nullable;

/**
 * A property, a method, an export, or an enum's member.
 *
 * @param alias the name that a default export was declared with
 * @param type the index of its shape
 * @param source how it was declared, for reports
 */
public record Property(
    String name,
    @Nullable String alias,
    int type,
    boolean optional,
    boolean writable,
    @Nullable Doc doc,
    @Nullable String source) {
  public String preferredName() {
    return alias == null ? name : alias;
  }
}
