package dev.gangway.internal.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A method of a {@link Binding} that is called once. Scripts see its result as a property. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Constant {
  /** The TypeScript type, where the Java type says too little. */
  String value() default "";
}
