package dev.gangway.internal.engine;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.js.builtins.ArrayBufferPrototypeBuiltins;
import com.oracle.truffle.js.builtins.ConstructorBuiltins;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.function.AbstractBodyNode;
import com.oracle.truffle.js.nodes.function.FunctionRootNode;
import com.oracle.truffle.js.nodes.function.JSBuiltin;
import com.oracle.truffle.js.nodes.function.JSBuiltinNode;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSSharedArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.memory.NativeBuffers;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Makes the built-in functions that allocate ArrayBuffers draw on {@link NativeBuffers}. GraalJS
 * has no allocator to replace, but a built-in keeps the first body that it is given. Each body here
 * supplies memory in the plain cases, and leaves all else, errors included, to the engine's own.
 */
final class BufferBuiltins {
  private static final long NO_LENGTH = -1;

  /** The runtimes on a shared engine share a context too. Guarded by the class. */
  private static final Set<JSContext> INSTALLED = Collections.newSetFromMap(new WeakHashMap<>());

  private BufferBuiltins() {}

  /** Call this before any script runs. It covers every realm of the context. */
  static synchronized void install(JSContext context) {
    if (!INSTALLED.contains(context)) {
      replaceBodies(context);
      INSTALLED.add(context);
    }
  }

  private static void replaceBodies(JSContext context) {
    for (TypedArrayFactory factory : TypedArrayFactory.values()) {
      JSBuiltin builtin = ConstructorBuiltins.BUILTINS.lookupFunctionByKey(factory.getName());
      replaceConstructor(
          new NewTypedArray(context, builtin, false, factory),
          new NewTypedArray(context, builtin, true, factory));
    }
    for (Object name : new Object[] {JSArrayBuffer.CLASS_NAME, JSSharedArrayBuffer.CLASS_NAME}) {
      JSBuiltin builtin = ConstructorBuiltins.BUILTINS.lookupFunctionByKey(name);
      replaceConstructor(
          new NewBuffer(context, builtin, false), new NewBuffer(context, builtin, true));
    }
    for (boolean toFixed : new boolean[] {false, true}) {
      Object name = Values.string(toFixed ? "transferToFixedLength" : "transfer");
      JSBuiltin builtin = ArrayBufferPrototypeBuiltins.BUILTINS.lookupFunctionByKey(name);
      Body body = new Transfer(context, builtin, toFixed);
      body.function().setCallTarget(body.newCallTarget());
    }
  }

  private static void replaceConstructor(Body plain, Body withNewTarget) {
    plain.function().setConstructTarget(plain.newCallTarget());
    withNewTarget.function().setConstructNewTarget(withNewTarget.newCallTarget());
  }

  /** What surrounds the engine's body. It may rewrite the arguments, which are the call's own. */
  private abstract static class Body extends AbstractBodyNode {
    final JSContext context;
    final JSBuiltin builtin;
    final boolean hasNewTarget;

    /** Where the first argument is in the frame's. */
    final int first;

    @Child private @Nullable JSBuiltinNode engine;

    Body(JSContext context, JSBuiltin builtin, boolean hasNewTarget) {
      this.context = context;
      this.builtin = builtin;
      this.hasNewTarget = hasNewTarget;
      first = JSArguments.RUNTIME_ARGUMENT_COUNT + (hasNewTarget ? 1 : 0);
    }

    final JSFunctionData function() {
      return builtin.createFunctionData(context);
    }

    final CallTarget newCallTarget() {
      return FunctionRootNode.create(
              this, null, function(), JSBuiltin.getSourceSection(), null, builtin.getFullName())
          .getCallTarget();
    }

    final Object runEngine(VirtualFrame frame) {
      if (engine == null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        engine =
            insert(
                JSBuiltinNode.createBuiltin(
                    context, builtin, builtin.isConstructor(), hasNewTarget));
      }
      return engine.execute(frame);
    }

    final Object argument(Object[] arguments, int index) {
      return first + index < arguments.length ? arguments[first + index] : Values.UNDEFINED;
    }

    /** Returns the bytes of that many elements, if it is a number that the engine would accept. */
    final long byteLength(Object elements, int elementSize) {
      double count =
          elements instanceof Integer whole
              ? whole
              : JSRuntime.isNumber(elements) ? JSRuntime.doubleValue((Number) elements) : -1;
      int most = context.getLanguageOptions().maxTypedArrayLength() / elementSize;
      return count >= 0 && count <= most ? ((long) count) * elementSize : NO_LENGTH;
    }

    static boolean isForEngine(long bytes) {
      return bytes <= 0 || NativeBuffers.suitsJvm(bytes);
    }

    static ByteBuffer allocate(long bytes) {
      try {
        return NativeBuffers.allocate((int) bytes);
      } catch (OutOfMemoryError refused) {
        throw Errors.createRangeError("Array buffer allocation failed: " + refused.getMessage());
      }
    }

    @TruffleBoundary
    static void count(JSArrayBufferObject made) {
      if (made instanceof JSArrayBufferObject.DirectBase direct && !direct.isDetached()) {
        NativeBuffers.count(direct.getByteBuffer());
      }
    }
  }

  private static final class NewTypedArray extends Body {
    private final TypedArrayFactory factory;

    NewTypedArray(
        JSContext context, JSBuiltin builtin, boolean hasNewTarget, TypedArrayFactory factory) {
      super(context, builtin, hasNewTarget);
      this.factory = factory;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object source = argument(frame.getArguments(), 0);
      boolean isSmall =
          source instanceof Integer
              && isForEngine(byteLength(source, factory.getBytesPerElement()));
      if (source instanceof JSArrayBufferObject
          || (!isSmall && supplyBuffer(frame.getArguments(), source))) {
        return runEngine(frame);
      }
      JSTypedArrayObject made = (JSTypedArrayObject) runEngine(frame);
      count(made.getArrayBuffer());
      return made;
    }

    /** Turns a length, or an array of the same type, into a buffer with those elements. */
    @TruffleBoundary
    private boolean supplyBuffer(Object[] arguments, Object source) {
      MemorySegment elements =
          source instanceof JSTypedArrayObject array
                  && array.getArrayType().getFactory() == factory
                  && array.getArrayBuffer() instanceof JSArrayBufferObject.DirectBase
              ? Bytes.of(array)
              : null;
      long bytes =
          elements != null ? elements.byteSize() : byteLength(source, factory.getBytesPerElement());
      if (isForEngine(bytes)) {
        return false;
      }
      ByteBuffer memory = allocate(bytes);
      if (elements != null) {
        MemorySegment.ofBuffer(memory).copyFrom(elements);
      }
      Arrays.fill(arguments, first, arguments.length, Values.UNDEFINED);
      arguments[first] = JSArrayBuffer.createDirectArrayBuffer(context, getRealm(), memory);
      return true;
    }

    @Override
    protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
      return new NewTypedArray(context, builtin, hasNewTarget, factory);
    }
  }

  private static final class NewBuffer extends Body {
    private static final Object MAX_BYTE_LENGTH = Values.string("maxByteLength");

    NewBuffer(JSContext context, JSBuiltin builtin, boolean hasNewTarget) {
      super(context, builtin, hasNewTarget);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object[] arguments = frame.getArguments();
      long length = byteLength(argument(arguments, 0), 1);
      long most = length;
      boolean resizable = false;
      if (length != NO_LENGTH && argument(arguments, 1) instanceof JSObject options) {
        Object given = readMaximum(arguments, options);
        resizable = given != Values.UNDEFINED;
        most = resizable ? byteLength(given, 1) : length;
      }
      if (most < length || isForEngine(most)) {
        JSArrayBufferObject made = (JSArrayBufferObject) runEngine(frame);
        count(made);
        return made;
      }
      // An empty one shows the prototype that new.target asks for.
      emptyArguments(arguments);
      return like((JSArrayBufferObject) runEngine(frame), (int) length, (int) most, resizable);
    }

    /** Leaves a copy in the arguments, so that the engine runs no getter a second time. */
    @TruffleBoundary
    private Object readMaximum(Object[] arguments, JSObject options) {
      Object given = JSObject.get(options, MAX_BYTE_LENGTH);
      Object maximum = given == Values.UNDEFINED ? given : JSRuntime.toNumber(given);
      JSObject copy = JSOrdinary.createWithNullPrototype(context);
      JSRuntime.createDataProperty(copy, MAX_BYTE_LENGTH, maximum);
      arguments[first + 1] = copy;
      return maximum;
    }

    @TruffleBoundary
    private void emptyArguments(Object[] arguments) {
      Arrays.fill(arguments, first, arguments.length, Values.UNDEFINED);
    }

    @TruffleBoundary
    private Object like(JSArrayBufferObject empty, int length, int most, boolean resizable) {
      ByteBuffer memory = allocate(most);
      int maximum = resizable ? most : JSArrayBuffer.FIXED_LENGTH;
      JSArrayBufferObject made =
          empty instanceof JSArrayBufferObject.Shared
              ? JSSharedArrayBuffer.createSharedArrayBuffer(
                  context, getRealm(), memory, new AtomicInteger(length), maximum)
              : JSArrayBuffer.createDirectArrayBuffer(context, getRealm(), memory, length, maximum);
      JSDynamicObject prototype = JSObject.getPrototype(empty);
      if (JSObject.getPrototype(made) != prototype) {
        JSObject.setPrototype(made, prototype);
      }
      return made;
    }

    @Override
    protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
      return new NewBuffer(context, builtin, hasNewTarget);
    }
  }

  private static final class Transfer extends Body {
    private final boolean toFixed;

    Transfer(JSContext context, JSBuiltin builtin, boolean toFixed) {
      super(context, builtin, false);
      this.toFixed = toFixed;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      growFirst(frame.getArguments());
      return runEngine(frame);
    }

    /** No script sees the grown buffer: with such arguments, the engine is sure to detach it. */
    @TruffleBoundary
    private void growFirst(Object[] arguments) {
      long length = byteLength(argument(arguments, 0), 1);
      if (JSArguments.getThisObject(arguments) instanceof JSArrayBufferObject.Direct buffer
          && !buffer.isDetached()
          && (toFixed || buffer.isFixedLength())
          && length > buffer.getByteBuffer().capacity()) {
        ByteBuffer larger = allocate(length);
        buffer.setByteBuffer(larger.put(0, buffer.getByteBuffer(), 0, buffer.getByteLength()));
        buffer.setByteLength((int) length);
      }
    }

    @Override
    protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
      return new Transfer(context, builtin, toFixed);
    }
  }
}
