package dev.gangway.internal.engine.repairs;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.function.JSFunctionExpressionNode;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import dev.gangway.internal.engine.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a closure that uses outer variables, but none of its maker's.
 *
 * <p>GraalJS gives such a closure the maker's whole frame, which keeps the maker's locals,
 * arguments and receiver alive. Yet a function's captured variables always live in scope frames,
 * and here there is none, so the closure reads only the maker's function object from that frame, to
 * reach the scopes further out. An empty frame with that object serves as well. Modules are the
 * exception: their variables live in the frame itself.
 */
final class LeanClosureNode extends JSFunctionExpressionNode {
  private static final FrameDescriptor NO_VARIABLES = new FrameDescriptor();

  private enum Maker {
    UNKNOWN,
    MODULE,
    FUNCTION
  }

  @Child private @Nullable JavaScriptNode lexicalThis;
  @CompilationFinal private Maker maker = Maker.UNKNOWN;

  LeanClosureNode(JSFunctionData function, @Nullable JavaScriptNode lexicalThis) {
    super(function);
    this.lexicalThis = lexicalThis;
  }

  @Override
  public Object executeWithRealm(VirtualFrame frame, JSRealm realm) {
    MaterializedFrame outer = isInModule(frame) ? frame.materialize() : emptyFrameLike(frame);
    return lexicalThis == null
        ? JSFunction.create(realm, functionData, outer)
        : JSFunction.createLexicalThis(realm, functionData, outer, lexicalThis.execute(frame));
  }

  private boolean isInModule(VirtualFrame frame) {
    if (maker == Maker.UNKNOWN) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      // Only a module's body is called with a module record, which no script can get hold of.
      Object[] given = JSFrameUtil.getArgumentsArray(frame);
      maker =
          given.length > 0 && given[0] instanceof JSModuleRecord ? Maker.MODULE : Maker.FUNCTION;
    }
    return maker == Maker.MODULE;
  }

  private static MaterializedFrame emptyFrameLike(VirtualFrame frame) {
    Object[] arguments =
        JSArguments.createZeroArg(Values.UNDEFINED, JSFrameUtil.getFunctionObjectNoCast(frame));
    return Truffle.getRuntime().createVirtualFrame(arguments, NO_VARIABLES).materialize();
  }

  @Override
  protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
    return new LeanClosureNode(functionData, cloneUninitialized(lexicalThis, tags));
  }
}
