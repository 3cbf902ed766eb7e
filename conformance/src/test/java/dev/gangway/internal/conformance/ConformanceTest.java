package dev.gangway.internal.conformance;

import dev.gangway.internal.suite.ScriptSuite;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> scriptsOnNode() throws IOException {
    return ScriptSuite.onNode().tests("conformance/scripts");
  }

  @TestFactory
  Stream<DynamicTest> scriptsOnGangway() throws IOException {
    return ScriptSuite.onGangway().tests("conformance/scripts");
  }

  @TestFactory
  Stream<DynamicTest> packagesOnNode() throws IOException {
    return ScriptSuite.onNode().tests("conformance/packages/cases");
  }

  @TestFactory
  Stream<DynamicTest> packagesOnGangway() throws IOException {
    return ScriptSuite.onGangway().tests("conformance/packages/cases");
  }

  /** Node loads these addons, so it cannot vouch for their expectations. */
  @TestFactory
  Stream<DynamicTest> refusalsOnGangway() throws IOException {
    return ScriptSuite.onGangway().tests("conformance/packages/refuse");
  }
}
