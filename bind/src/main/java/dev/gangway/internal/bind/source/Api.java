package dev.gangway.internal.bind.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import java.util.List;

/** Gangway's public types, which this module names but does not depend on. */
final class Api {
  static final ClassName JS_VALUE = ClassName.get("dev.gangway", "JsValue");
  static final ClassName JS_NEW = ClassName.get("dev.gangway", "JsNew");
  static final ClassName RUNTIME = ClassName.get("dev.gangway", "NodeRuntime");
  static final ClassName POOL = ClassName.get("dev.gangway", "NodeRuntimePool");

  private static final ClassName JS_NAME = ClassName.get("dev.gangway", "JsName");

  private Api() {}

  /** Returns the annotation that maps a name to another, unless they are the same. */
  static List<AnnotationSpec> renaming(String javaName, String jsName) {
    return javaName.equals(jsName)
        ? List.of()
        : List.of(
            AnnotationSpec.builder(JS_NAME).addMember("value", Literals.string(jsName)).build());
  }
}
