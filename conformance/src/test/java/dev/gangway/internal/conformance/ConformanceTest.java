package dev.gangway.internal.conformance;

import dev.gangway.internal.suite.ScriptSuite;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> scriptsOnNode() {
    return ScriptSuite.onNode("conformance/scripts").stream();
  }

  @TestFactory
  Stream<DynamicTest> scriptsOnGangway() {
    return ScriptSuite.onGangway("conformance/scripts").stream();
  }

  @TestFactory
  Stream<DynamicTest> packagesOnNode() {
    return ScriptSuite.onNode("conformance/packages/cases").stream();
  }

  @TestFactory
  Stream<DynamicTest> packagesOnGangway() {
    return ScriptSuite.onGangway("conformance/packages/cases").stream();
  }

  /** Node loads these addons, so it cannot vouch for their expectations. */
  @TestFactory
  Stream<DynamicTest> refusalsOnGangway() {
    return ScriptSuite.onGangway("conformance/packages/refuse").stream();
  }
}
