package dev.gangway.junit;

import dev.gangway.NodeRuntime;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a new {@link NodeRuntime} to each test that has such a parameter, and closes it afterwards.
 *
 * {@snippet :
 * @RegisterExtension
 * static final GangwayExtension GANGWAY = new GangwayExtension(node -> node.root(Path.of("app")));
 *
 * @Test
 * void adds(NodeRuntime node) {
 *   assertEquals(3, node.require("./addon.node").invoke("add", 1, 2).as(int.class));
 * }
 * }
 *
 * <p>A test shares its runtime with its constructor and its {@code BeforeEach} and {@code
 * AfterEach} methods. A {@code BeforeAll} method gets another, which lasts for the class. The
 * runtimes live in the test's JVM, so an addon that crashes ends the run: {@link ScriptTests}
 * contains that.
 */
public final class GangwayExtension
    implements ParameterResolver, AfterEachCallback, AfterAllCallback {
  private final Consumer<NodeRuntime.Builder> setup;

  /** For {@code ExtendWith}: the runtimes have the builder's defaults. */
  public GangwayExtension() {
    this(_ -> {});
  }

  /** For {@code RegisterExtension}: {@code setup} adjusts each runtime's builder. */
  public GangwayExtension(Consumer<NodeRuntime.Builder> setup) {
    this.setup = Objects.requireNonNull(setup, "setup");
  }

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == NodeRuntime.class;
  }

  @Override
  public NodeRuntime resolveParameter(ParameterContext parameter, ExtensionContext context) {
    NodeRuntime node = store(context).get(NodeRuntime.class, NodeRuntime.class);
    if (node == null) {
      NodeRuntime.Builder builder = NodeRuntime.builder();
      setup.accept(builder);
      node = builder.build();
      store(context).put(NodeRuntime.class, node);
    }
    return node;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    close(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    close(context);
  }

  private void close(ExtensionContext context) {
    NodeRuntime node = store(context).remove(NodeRuntime.class, NodeRuntime.class);
    if (node != null) {
      node.close();
    }
  }

  /** The id keeps a test from inheriting its class's runtime, as stores otherwise do. */
  private ExtensionContext.Store store(ExtensionContext context) {
    return context.getStore(ExtensionContext.Namespace.create(this, context.getUniqueId()));
  }
}
