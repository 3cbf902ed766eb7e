package dev.gangway.internal.bindings.messaging;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.PortableBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A cloned value on its way to another realm: the tokens of {@code internal/messaging/encode.js}.
 * Primitives belong to no realm and travel as they are; buffers and ports are unwrapped.
 */
public final class Parcel {
  private final Object[] tokens;

  private Parcel(Object[] tokens) {
    this.tokens = tokens;
  }

  /** Detaches the buffers in {@code transferred}, whether or not a token refers to them. */
  public static Parcel pack(Js js, Object tokenArray, Object transferred) {
    Object[] tokens = js.elements(tokenArray);
    Set<Object> moving = new HashSet<>(Arrays.asList(js.elements(transferred)));
    for (int i = 0; i < tokens.length; i++) {
      Object token = tokens[i];
      if (PortableBuffer.isBuffer(token)) {
        tokens[i] = moving.remove(token) ? PortableBuffer.take(token) : PortableBuffer.of(token);
      } else if (Values.isObject(token)) {
        tokens[i] = Values.unwrapOpaque(token, Port.class);
      }
    }
    moving.forEach(PortableBuffer::take);
    return new Parcel(tokens);
  }

  /** Returns the tokens as an array. Call it once. */
  public Object unpack(Js js) {
    for (int i = 0; i < tokens.length; i++) {
      if (tokens[i] instanceof PortableBuffer buffer) {
        tokens[i] = buffer.open(js);
      } else if (tokens[i] instanceof Port port) {
        tokens[i] = Values.opaque(port);
      }
    }
    return js.newArray(Arrays.asList(tokens));
  }

  /** Returns one for another receiver. A parcel with ports has only one. */
  Parcel copy() {
    Object[] copy = tokens.clone();
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] instanceof PortableBuffer buffer) {
        copy[i] = buffer.copy();
      }
    }
    return new Parcel(copy);
  }

  List<Port> ports() {
    List<Port> ports = new ArrayList<>();
    for (Object token : tokens) {
      if (token instanceof Port port) {
        ports.add(port);
      }
    }
    return ports;
  }

  /** Closes the ports inside, since no one will ever receive them. */
  void discard() {
    ports().forEach(Port::close);
  }
}
