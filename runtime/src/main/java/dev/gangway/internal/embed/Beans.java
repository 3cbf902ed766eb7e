package dev.gangway.internal.embed;

import dev.gangway.internal.embed.types.BeanShape;
import dev.gangway.internal.embed.types.Mismatches;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Values;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies between beans and plain objects. Used on the runtime's thread. */
final class Beans {
  private final Session session;

  /** The beans that are being copied, each within the last. */
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  private Beans(Session session) {
    this.session = session;
  }

  static Beans of(Session session) {
    return session.instance.service(Beans.class, _ -> new Beans(session));
  }

  /** Returns null if the value has no properties. It leaves out what is absent, as for a record. */
  @Nullable Object toJs(Object bean, Type declared, int depth) {
    BeanShape shape = BeanShape.of(bean.getClass());
    if (shape.readable().isEmpty()) {
      return null;
    } else if (!enclosing.add(bean)) {
      throw new IllegalArgumentException(
          "The Java value is cyclic: a "
              + bean.getClass().getName()
              + " contains itself. Pass a record without the way back, or register a converter"
              + " with Builder.converter().");
    }
    try {
      Object object = session.js.newObject();
      for (BeanShape.Property property : shape.readable()) {
        Type type = Types.resolve(property.type(), declared);
        session.toJs.defineIfPresent(object, property.name(), property.read(bean), type, depth);
      }
      return object;
    } finally {
      enclosing.remove(bean);
    }
  }

  /** A property that is undefined keeps the value that the constructor gave it. */
  Object toJava(Object object, Type type, int depth) {
    Class<?> raw = Types.raw(type);
    BeanShape shape = BeanShape.of(raw);
    Object bean = shape.create();
    for (BeanShape.Property property : shape.writable()) {
      Object value = session.js.get(object, property.name());
      try {
        if (!Values.isUndefined(value)) {
          Type declared = Types.resolve(property.type(), type);
          property.write(bean, session.toJava.convert(value, declared, depth));
        }
      } catch (ClassCastException e) {
        throw Mismatches.within(raw, property.name(), e, depth);
      }
    }
    return bean;
  }
}
