package dev.gangway.internal.bind.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A TypeScript type, with its type parameters filled in. Shapes refer to each other by index.
 *
 * @param literal the one value of a literal type, as text
 * @param parts a union's alternatives, or a container's key and element
 * @param properties an object's members, inherited ones too, or an enum's
 * @param hasIdentity whether a copy of an object could not take its place
 * @param views what else an object is, such as a stream or a dictionary
 */
public record Shape(
    Kind kind,
    @Nullable String name,
    @Nullable Doc doc,
    @Nullable String literal,
    List<Integer> parts,
    List<Property> properties,
    List<Signature> calls,
    List<Signature> constructs,
    boolean hasIdentity,
    List<Integer> bases,
    List<Integer> views) {

  /** What sort of type a shape is. */
  public enum Kind {
    /** {@code any}, {@code unknown} and {@code object}. */
    ANY,
    /** A type that has no Java form, or that is declared nowhere. */
    OPAQUE,
    /** A type that is too large, or too deeply generic, to read. */
    UNREAD,
    UNDEFINED,
    NULL,
    STRING,
    NUMBER,
    BOOLEAN,
    BIGINT,
    SYMBOL,
    ENUM,
    UNION,
    OBJECT,
    LIST,
    SET,
    MAP,
    /** An object with nothing but an index signature. */
    DICTIONARY,
    PROMISE,
    /** An iterator or a list will do. */
    ITERABLE,
    ITERATOR,
    PUBLISHER,
    READABLE,
    WRITABLE,
    BYTES,
    /** Bytes that a Buffer cannot stand for, such as an ArrayBuffer. */
    FOREIGN_BYTES,
    /** A typed array, whose class is the shape's name. */
    NUMBERS,
    DATE,
    ERROR
  }

  /** The JSON leaves out empty lists. */
  public Shape {
    parts = requireNonNullElse(parts, List.of());
    properties = requireNonNullElse(properties, List.of());
    calls = requireNonNullElse(calls, List.of());
    constructs = requireNonNullElse(constructs, List.of());
    bases = requireNonNullElse(bases, List.of());
    views = requireNonNullElse(views, List.of());
  }

  public static Shape of(Kind kind, List<Integer> parts) {
    return new Shape(
        kind, null, null, null, parts, List.of(), List.of(), List.of(), false, List.of(),
        List.of());
  }

  /** Makes an object or an enum, with the name and the comment of another shape. */
  public static Shape titled(Kind kind, @Nullable Shape title, List<Property> properties) {
    String name = title == null ? null : title.name;
    Doc doc = title == null ? null : title.doc;
    return new Shape(
        kind,
        name,
        doc,
        null,
        List.of(),
        properties,
        List.of(),
        List.of(),
        false,
        List.of(),
        List.of());
  }

  /** Returns the call signature with the most parameters. */
  public Signature fullestCall() {
    return Collections.max(calls, Comparator.comparing(call -> call.parameters().size()));
  }

  public boolean isFunction() {
    return !calls.isEmpty() || !constructs.isEmpty();
  }
}
