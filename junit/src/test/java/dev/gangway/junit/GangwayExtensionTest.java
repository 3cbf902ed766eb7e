package dev.gangway.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.NodeRuntime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.extension.RegisterExtension;

class GangwayExtensionTest {
  @RegisterExtension
  static final GangwayExtension GANGWAY =
      new GangwayExtension(node -> node.environment(Map.of("NAME", "ada")));

  private static final List<NodeRuntime> GIVEN = new ArrayList<>();

  private final NodeRuntime constructed;

  GangwayExtensionTest(NodeRuntime node) {
    constructed = node;
  }

  @BeforeAll
  static void markTheClassesRuntime(NodeRuntime node) {
    node.eval("globalThis.count = 100");
  }

  @BeforeEach
  void count(NodeRuntime node) {
    node.eval("globalThis.count = (globalThis.count ?? 0) + 1");
  }

  @RepeatedTest(2)
  void aTestHasOneRuntimeOfItsOwn(NodeRuntime node) {
    GIVEN.add(node);
    assertSame(constructed, node);
    assertEquals("ada 1", node.eval("`${process.env.NAME} ${count}`", String.class));
  }

  @AfterAll
  static void onlyTheClassesRuntimeIsStillOpen(NodeRuntime node) {
    assertEquals(100, node.eval("count", int.class));
    assertEquals(2, GIVEN.size());
    assertTrue(GIVEN.stream().noneMatch(NodeRuntime::isOpen));
  }
}
