package dev.gangway.internal.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A class whose {@link Export} and {@link Constant} methods make up an object for the built-in
 * scripts. An instance of Node makes it on first use, with a constructor that takes the {@code
 * NodeInstance} or nothing. A class with only static members is never constructed.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Binding {
  /**
   * The name for {@code internalBinding}: the last part of the package, such as {@code buffer}, or
   * that and a topic, such as {@code buffer/scan}. Without one, Java code hands the object to a
   * script itself, from {@code exportsOf} in the generated class {@code NAMEGlue}.
   */
  String value() default "";
}
