package dev.gangway.internal.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A method of a {@link Binding} that scripts call. Its arguments are coerced as in JavaScript. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Export {
  /** The TypeScript type of the result, where the Java type says too little. */
  String value() default "";
}
