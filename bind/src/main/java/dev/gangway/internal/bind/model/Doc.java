package dev.gangway.internal.bind.model;

import java.util.List;

/** A documentation comment. Its texts are Markdown. */
public record Doc(String text, List<Tag> tags) {
  /** A block tag, without its at sign. */
  public record Tag(String name, String text) {}

  public boolean has(String tag) {
    return tags.stream().anyMatch(one -> one.name.equals(tag));
  }
}
