package dev.gangway.internal.generator;

import javax.lang.model.element.Element;

/** A declaration that cannot be bound. It becomes a compiler error at that place. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Element place;

  Refusal(Element place, String message) {
    super(message);
    this.place = place;
  }
}
