package dev.gangway.internal.bind.source;

/** Which way values of a type travel. It decides, among other things, who implements a function. */
enum Direction {
  /** From Java to JavaScript. */
  IN,
  /** From JavaScript to Java. */
  OUT,
  BOTH;

  /** The direction of a function's parameters. */
  Direction reversed() {
    return this == BOTH ? BOTH : this == IN ? OUT : IN;
  }

  Direction with(Direction other) {
    return this == other ? this : BOTH;
  }
}
