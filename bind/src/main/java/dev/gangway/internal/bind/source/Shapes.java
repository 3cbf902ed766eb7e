package dev.gangway.internal.bind.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package's shapes, and those that are made by combining them. */
final class Shapes {
  /** A constructor takes at most 254 parameters. */
  static final int MOST_COMPONENTS = 250;

  private static final Set<Kind> SCALARS =
      EnumSet.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.BIGINT, Kind.ENUM);

  /** The alternatives of a type, with nested unions opened and without null and undefined. */
  record Choice(List<Integer> leaves, boolean hasNull, boolean hasUndefined) {
    boolean isNullable() {
      return hasNull || hasUndefined;
    }
  }

  private final List<Shape> all;
  private final Map<Integer, Choice> choices = new HashMap<>();
  private final Map<Set<Integer>, Integer> unions = new HashMap<>();
  private final Map<Set<Integer>, Integer> merges = new HashMap<>();
  private final Set<Integer> conflicts = new HashSet<>();

  Shapes(List<Shape> declared) {
    all = new ArrayList<>(declared);
  }

  Shape get(int id) {
    return all.get(id);
  }

  Stream<Shape> stream() {
    return all.stream();
  }

  private int add(Shape shape) {
    all.add(shape);
    return all.size() - 1;
  }

  Choice choice(int id) {
    return choices.computeIfAbsent(id, this::open);
  }

  private Choice open(int id) {
    Set<Integer> leaves = new LinkedHashSet<>();
    collectLeaves(id, leaves);
    boolean hasNull = leaves.removeIf(leaf -> get(leaf).kind() == Kind.NULL);
    boolean hasUndefined = leaves.removeIf(leaf -> get(leaf).kind() == Kind.UNDEFINED);
    return new Choice(List.copyOf(leaves), hasNull, hasUndefined);
  }

  private void collectLeaves(int id, Set<Integer> leaves) {
    if (get(id).kind() == Kind.UNION) {
      get(id).parts().forEach(part -> collectLeaves(part, leaves));
    } else {
      leaves.add(id);
    }
  }

  /** Returns the function or class that a property holds, if it can hold nothing else. */
  @Nullable Shape functionIn(Property property) {
    List<Integer> leaves = choice(property.type()).leaves();
    return leaves.size() == 1 && get(leaves.get(0)).isFunction() ? get(leaves.get(0)) : null;
  }

  /** Returns the literal that is a type's only value. */
  @Nullable Shape onlyValue(int id) {
    Choice choice = choice(id);
    Shape only = choice.leaves.size() == 1 ? get(choice.leaves.get(0)) : null;
    return only != null && only.literal() != null && !choice.isNullable() ? only : null;
  }

  int union(Collection<Integer> parts) {
    Set<Integer> distinct = new LinkedHashSet<>(parts);
    return distinct.size() == 1
        ? distinct.iterator().next()
        : unions.computeIfAbsent(distinct, key -> add(Shape.of(Kind.UNION, List.copyOf(key))));
  }

  /** Returns the innermost union within a type that has a name and holds all these leaves. */
  @Nullable Shape namedUnion(int id, List<Integer> leaves) {
    Shape shape = get(id);
    if (shape.kind() != Kind.UNION || !new HashSet<>(choice(id).leaves).containsAll(leaves)) {
      return null;
    }
    return shape.parts().stream()
        .map(part -> namedUnion(part, leaves))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(shape.name() == null ? null : shape);
  }

  /** Makes an enum of string literals. */
  int enumOf(List<Integer> literals, @Nullable Shape title) {
    List<Property> members =
        literals.stream()
            .map(id -> new Property(Literals.textOf(get(id)), null, id, false, false, null, null))
            .toList();
    return add(Shape.titled(Kind.ENUM, title, members));
  }

  /** Makes one object with the properties of several, which can stand for any of them. */
  int merge(List<Integer> objects, @Nullable Shape title) {
    return merges.computeIfAbsent(Set.copyOf(objects), key -> add(merged(objects, title)));
  }

  private Shape merged(List<Integer> objects, @Nullable Shape title) {
    Map<String, List<Property>> byName =
        objects.stream()
            .flatMap(object -> get(object).properties().stream())
            .collect(groupingBy(Property::name, LinkedHashMap::new, toList()));
    List<Property> properties =
        byName.values().stream().map(same -> merged(same, objects.size())).toList();
    return Shape.titled(Kind.OBJECT, title, properties);
  }

  private Property merged(List<Property> same, int objectCount) {
    List<Integer> types = same.stream().map(Property::type).distinct().toList();
    long structured =
        types.stream()
            .map(type -> choice(type).leaves.stream().filter(this::isStructured).toList())
            .filter(leaves -> !leaves.isEmpty())
            .distinct()
            .count();
    int type = structured > 1 ? add(Shape.of(Kind.UNION, types)) : union(types);
    if (structured > 1) {
      conflicts.add(type);
    }
    Property first = same.get(0);
    boolean optional = same.size() < objectCount || same.stream().anyMatch(Property::optional);
    boolean isAlike = types.size() == 1;
    return new Property(
        first.name(),
        null,
        type,
        optional,
        false,
        isAlike ? first.doc() : null,
        isAlike ? first.source() : first.name() + " has a type for each member of the union");
  }

  private boolean isStructured(int id) {
    return !SCALARS.contains(get(id).kind());
  }

  /**
   * Tells whether this is the type of a merged property that holds unrelated structures. Merging
   * those in turn would make records that mean nothing.
   */
  boolean isConflict(int id) {
    return conflicts.contains(id);
  }
}
