package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.object.Shape;
import com.oracle.truffle.js.nodes.access.ReadElementNode;
import com.oracle.truffle.js.nodes.access.WriteElementNode;
import com.oracle.truffle.js.nodes.binary.InstanceofNode;
import com.oracle.truffle.js.nodes.promise.CreateResolvingFunctionNode;
import com.oracle.truffle.js.nodes.promise.FulfillPromiseNode;
import com.oracle.truffle.js.nodes.promise.RejectPromiseNode;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.gangway.internal.napi.objects.External;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.napi.objects.PropertyKey;
import dev.gangway.internal.napi.slots.AsciiReader;
import dev.gangway.internal.napi.slots.SlotReader;
import dev.gangway.internal.napi.slots.SlotWriter;

/** The inline caches that upcalls share. They run as ordinary Java, outside compiled JavaScript. */
public final class Caches extends JavaScriptRootNode implements PropertyKey.Parent {
  @Child SlotWriter writer = new SlotWriter();
  @Child public SlotReader reader = new SlotReader(new AsciiReader.Copying());
  @Child public NativeData.Access nativeData = new NativeData.Access();
  @Child public IndirectCallNode callNode = IndirectCallNode.create();
  @Child public ReadElementNode readElement;
  @Child public WriteElementNode writeElement;
  @Child public FulfillPromiseNode fulfill;
  @Child public RejectPromiseNode reject;
  @Child public CreateResolvingFunctionNode resolvers;
  @Child public InstanceofNode instanceOf;

  public final Shape externalShape;
  private final JSContext context;

  Caches(JSContext context) {
    super(context.getLanguage());
    this.context = context;
    readElement = ReadElementNode.create(context);
    writeElement = WriteElementNode.create(context, false);
    fulfill = FulfillPromiseNode.create(context);
    reject = RejectPromiseNode.create(context);
    resolvers = CreateResolvingFunctionNode.create(context);
    instanceOf = InstanceofNode.create(context);
    externalShape = External.newShape(context);
    adoptChildren();
  }

  @Override
  public JSContext context() {
    return context;
  }

  @Override
  public <T extends Node> T adopt(T node) {
    return insert(node);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    throw CompilerDirectives.shouldNotReachHere("only holds nodes");
  }

  /** Calls the function in a frame of the engine's, with that frame's receiver and arguments. */
  public Object call(Object[] frame) {
    Object callee = JSArguments.getFunctionObject(frame);
    if (callee instanceof JSFunctionObject function) {
      return callNode.call(JSFunction.getCallTarget(function), frame);
    }
    return JSRuntime.call(
        callee, JSArguments.getThisObject(frame), JSArguments.extractUserArguments(frame));
  }
}
