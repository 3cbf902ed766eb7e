package dev.gangway.internal.bind.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to call a function or a constructor. Types are indexes of shapes. */
public record Signature(List<Parameter> parameters, int result, @Nullable Doc doc, String source) {
  /** The type of a rest parameter is that of its elements. */
  public record Parameter(String name, int type, boolean optional, boolean rest) {}
}
