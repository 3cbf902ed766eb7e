package dev.gangway.internal.declare;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a parameter of an {@link Export} a narrower type than its Java type implies. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Ts {
  /** A TypeScript type. It is not checked at run time. */
  String value();
}
