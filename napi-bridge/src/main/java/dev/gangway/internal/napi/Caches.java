package dev.gangway.internal.napi;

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
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;

/** The inline caches that upcalls share. They run as ordinary Java, outside compiled JavaScript. */
final class Caches extends JavaScriptRootNode {
  @Child SlotWriter writer = new SlotWriter();
  @Child SlotReader reader = new SlotReader(new AsciiReader.Copying());
  @Child NativeData.Access nativeData = new NativeData.Access();
  @Child IndirectCallNode call = IndirectCallNode.create();
  @Child ReadElementNode readElement;
  @Child WriteElementNode writeElement;
  @Child FulfillPromiseNode fulfill;
  @Child RejectPromiseNode reject;
  @Child CreateResolvingFunctionNode resolvers;
  @Child InstanceofNode instanceOf;

  final Shape externalShape;

  Caches(JSContext context) {
    super(context.getLanguage());
    readElement = ReadElementNode.create(context);
    writeElement = WriteElementNode.create(context, false);
    fulfill = FulfillPromiseNode.create(context);
    reject = RejectPromiseNode.create(context);
    resolvers = CreateResolvingFunctionNode.create(context);
    instanceOf = InstanceofNode.create(context);
    externalShape = External.newShape(context);
    adoptChildren();
  }

  /** Gives a node the parent that it needs, without keeping it alive. */
  <T extends Node> T adopt(T node) {
    return insert(node);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    throw CompilerDirectives.shouldNotReachHere("only holds nodes");
  }
}
