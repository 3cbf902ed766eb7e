package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.js.nodes.JSFrameSlot;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.NodeFactory;
import com.oracle.truffle.js.nodes.access.ObjectLiteralNode.ObjectLiteralMemberNode;
import com.oracle.truffle.js.nodes.function.FunctionRootNode;
import com.oracle.truffle.js.nodes.function.JSFunctionExpressionNode;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import dev.gangway.internal.engine.Js;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** GraalJS makes every node of a script through a factory. This one puts in a few of Gangway's. */
public final class RepairingNodeFactory extends NodeFactory {
  private static final RepairingNodeFactory INSTANCE = new RepairingNodeFactory();

  private RepairingNodeFactory() {}

  /**
   * Call this before any script is parsed. It holds for all realms on the engine. The field has no
   * setter, but it is read afresh for each script and never by compiled code.
   */
  public static void install(Js js) {
    try {
      Field factory = JSContext.class.getDeclaredField("nodeFactory");
      factory.setAccessible(true);
      factory.set(js.context(), INSTANCE);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not a GraalJS release that Gangway was built for", e);
    }
  }

  @Override
  public JSFunctionExpressionNode createFunctionExpression(
      JSFunctionData function, FunctionRootNode root, @Nullable JSFrameSlot scope) {
    return capturesWholeFrame(function, scope)
        ? new LeanClosureNode(function, null)
        : super.createFunctionExpression(function, root, scope);
  }

  @Override
  public JSFunctionExpressionNode createFunctionExpressionLexicalThis(
      JSFunctionData function,
      FunctionRootNode root,
      @Nullable JSFrameSlot scope,
      JavaScriptNode lexicalThis) {
    return capturesWholeFrame(function, scope)
        ? new LeanClosureNode(function, lexicalThis)
        : super.createFunctionExpressionLexicalThis(function, root, scope, lexicalThis);
  }

  private static boolean capturesWholeFrame(JSFunctionData function, @Nullable JSFrameSlot scope) {
    return function.needsParentFrame() && scope == null;
  }

  @Override
  public JavaScriptNode createThrow(JSContext context, JavaScriptNode value) {
    return super.createThrow(context, new ThrowSiteNode(value));
  }

  @Override
  public ObjectLiteralMemberNode createComputedAccessorMember(
      JavaScriptNode key,
      boolean isStatic,
      boolean enumerable,
      @Nullable JavaScriptNode getter,
      @Nullable JavaScriptNode setter) {
    return super.createComputedAccessorMember(
        TagGetters.watchKey(key, getter), isStatic, enumerable, getter, setter);
  }

  @Override
  public JavaScriptNode createFunctionCall(
      JSContext context, JavaScriptNode function, JavaScriptNode[] arguments) {
    return super.createFunctionCall(context, function, TagGetters.watchDescriptor(arguments));
  }
}
