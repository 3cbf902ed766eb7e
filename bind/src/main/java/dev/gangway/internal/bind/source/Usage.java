package dev.gangway.internal.bind.source;

import static java.util.stream.Collectors.toSet;

import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import dev.gangway.internal.bind.model.Signature;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows values from a module's exports, to learn which way each travels and what it must be. */
final class Usage {
  /** The Java form of an object. */
  enum Role {
    /** An interface over the JavaScript object itself. */
    LIVE,
    /** A record, which is copied. */
    DATA,
    /** An interface that a lambda implements. */
    CALLBACK
  }

  private final Shapes shapes;
  private final Set<Integer> constructed;
  private final Map<Integer, Direction> directions = new HashMap<>();
  private final Deque<Integer> changed = new ArrayDeque<>();

  Usage(Shapes shapes, int module) {
    this.shapes = shapes;
    constructed =
        shapes.stream()
            .flatMap(shape -> shape.constructs().stream())
            .map(Signature::result)
            .collect(toSet());
    mark(module, Direction.OUT);
    while (!changed.isEmpty()) {
      spread(changed.remove());
    }
  }

  Direction direction(int id) {
    return directions.getOrDefault(id, Direction.BOTH);
  }

  /** A merged object travels only the ways that all its members do. */
  void noteMerge(int merged, List<Integer> members) {
    members.stream()
        .map(this::direction)
        .filter(direction -> direction != Direction.BOTH)
        .findFirst()
        .ifPresent(direction -> directions.put(merged, direction));
  }

  Role role(int id) {
    Shape shape = shapes.get(id);
    Direction direction = direction(id);
    if (shape.hasIdentity() || constructed.contains(id) || !shape.constructs().isEmpty()) {
      return Role.LIVE;
    } else if (shape.isFunction()) {
      boolean isPlain = shape.properties().isEmpty();
      return direction == Direction.IN || (direction == Direction.BOTH && isPlain)
          ? Role.CALLBACK
          : Role.LIVE;
    }
    boolean isCopyable =
        !hasBehaviour(shape) && shape.properties().size() <= Shapes.MOST_COMPONENTS;
    return direction == Direction.IN || isCopyable ? Role.DATA : Role.LIVE;
  }

  private boolean hasBehaviour(Shape shape) {
    return shape.views().stream().anyMatch(view -> shapes.get(view).kind() != Kind.DICTIONARY)
        || shape.properties().stream()
            .anyMatch(property -> !property.optional() && shapes.functionIn(property) != null);
  }

  /**
   * Tells whether a live object's property gets a setter. A method does not, but a handler does.
   */
  boolean isAssignable(Property property) {
    return property.writable()
        && (shapes.functionIn(property) == null || shapes.choice(property.type()).isNullable());
  }

  private void mark(int id, Direction direction) {
    Direction before = directions.get(id);
    if (directions.merge(id, direction, Direction::with) != before) {
      changed.add(id);
    }
  }

  private void spread(int id) {
    Shape shape = shapes.get(id);
    boolean isLive = shape.kind() == Kind.OBJECT && role(id) == Role.LIVE;
    Direction direction = isLive ? Direction.OUT : direction(id);
    shape.parts().forEach(part -> mark(part, direction));
    shape.views().forEach(view -> mark(view, direction));
    for (Property property : shape.properties()) {
      mark(property.type(), isLive && isAssignable(property) ? Direction.BOTH : direction);
    }
    for (List<Signature> signatures : List.of(shape.calls(), shape.constructs())) {
      for (Signature signature : signatures) {
        mark(signature.result(), direction);
        signature.parameters().forEach(parameter -> mark(parameter.type(), direction.reversed()));
      }
    }
    for (int base : isLive ? shape.bases() : List.<Integer>of()) {
      if (shapes.get(base).hasIdentity() || hasBehaviour(shapes.get(base))) {
        mark(base, Direction.OUT);
      }
    }
  }

  /** Returns the live objects that one extends or implements, directly. */
  List<Integer> liveBases(int id) {
    return shapes.get(id).bases().stream()
        .filter(base -> base != id && directions.containsKey(base))
        .filter(base -> shapes.get(base).kind() == Kind.OBJECT && role(base) == Role.LIVE)
        .distinct()
        .toList();
  }
}
