package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.js.nodes.function.SpecializedNewObjectNode;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.JavaScriptRealmBoundaryRootNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.runtime.OptimizedCallTarget;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.napi.slots.AsciiReader;
import dev.gangway.internal.napi.slots.Layout;
import dev.gangway.internal.napi.slots.SlotReader;
import dev.gangway.internal.napi.slots.SlotWriter;
import dev.gangway.internal.napi.slots.Slots;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.napi_callback_info__;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of a call from JavaScript to an addon: it lays out a frame of slots, makes one
 * downcall and reads the result. Truffle compiles it into the calling function.
 *
 * <p>It enters the realm that loaded the addon, so that what the engine makes on the addon's behalf
 * belongs there even when the caller is in a {@code vm} context.
 */
final class NativeFunctionRoot extends JavaScriptRealmBoundaryRootNode {
  /** Each of the first arguments has a writer of its own, and the rest share one. */
  private static final int PROFILED_ARGUMENTS = 8;

  private final String name;
  private final Slots slots;
  private final long callback;
  private final NativeFunctions.Role role;
  private final boolean hasNewTargetArgument;

  @Child
  private DynamicObjectLibrary calleeOf = DynamicObjectLibrary.getFactory().createDispatched(3);

  @Child private NativeData.Access nativeData = new NativeData.Access();
  @Child private SlotWriter receiverWriter = new SlotWriter();
  @Children private SlotWriter[] argumentWriters = new SlotWriter[0];
  @Child private @Nullable SlotWriter restWriter;
  @Child private SlotReader resultReader = new SlotReader(new AsciiReader.Recoding());

  /** Both null unless this is an entry point for {@code new}. */
  @Child private @Nullable SpecializedNewObjectNode newObject;

  @Child private @Nullable SlotWriter newTargetWriter;

  /**
   * Whether the receiver's and the arguments' slots carry their wrap and type tag. It turns on for
   * good once a call has had to ask Java for one, and only ever changes the cost of an answer: C
   * trusts such a slot just while it is fresh, and every function that changes a wrap or a tag
   * moves the epoch on first.
   */
  @CompilationFinal private boolean mirrorsWraps;

  private volatile boolean gaveWay;
  private final BranchProfile primitiveReceiver = BranchProfile.create();
  private final BranchProfile noResult = BranchProfile.create();
  private final BranchProfile someResult = BranchProfile.create();
  private final BranchProfile failure = BranchProfile.create();

  NativeFunctionRoot(
      JSFunctionData data,
      JSFunctionData.Target target,
      Slots slots,
      long callback,
      NativeFunctions.Role role) {
    super(data.getContext().getLanguage());
    name = Strings.toJavaString(data.getName());
    this.slots = slots;
    this.callback = callback;
    this.role = role;
    hasNewTargetArgument = target == JSFunctionData.Target.ConstructNewTarget;
    if (target != JSFunctionData.Target.Call) {
      newObject = SpecializedNewObjectNode.create(data, JSOrdinary.INSTANCE);
      newTargetWriter = new SlotWriter();
    }
  }

  @Override
  protected Object executeInRealm(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    JSFunctionObject function = (JSFunctionObject) JSArguments.getFunctionObject(arguments);
    Callee callee = (Callee) calleeOf.getOrDefault(function, Callee.KEY, null);
    if (newObject == null) {
      return call(callee, sloppy(JSArguments.getThisObject(arguments)), null, arguments);
    }
    Object newTarget = hasNewTargetArgument ? JSArguments.getNewTarget(arguments) : function;
    JSObject instance = (JSObject) newObject.execute(frame, (JSDynamicObject) newTarget);
    if (role == NativeFunctions.Role.CONSTRUCTOR) {
      nativeData.add(instance, callee.brand());
    }
    Object result = call(callee, instance, newTarget, arguments);
    return result instanceof JSObject ? result : instance;
  }

  private Object sloppy(Object receiver) {
    if (receiver instanceof JSObject) {
      return receiver;
    }
    primitiveReceiver.enter();
    return Values.isNullish(receiver) ? getRealm().getGlobalObject() : box(receiver);
  }

  @TruffleBoundary
  private static Object box(Object primitive) {
    return JSRuntime.toObject(primitive);
  }

  private Object call(
      Callee callee, Object receiver, @Nullable Object newTarget, Object[] arguments) {
    if (role == NativeFunctions.Role.METHOD) {
      requireInstance(receiver, callee);
    }
    int first = JSArguments.RUNTIME_ARGUMENT_COUNT + (hasNewTargetArgument ? 1 : 0);
    int count = arguments.length - first;
    long frame = slots.push(count + (newTargetWriter == null ? 2 : 3));
    try {
      long receiverSlot = frame + Layout.SLOT_SIZE;
      long argumentSlots = receiverSlot + Layout.SLOT_SIZE;
      long newTargetSlot = 0;
      if (newTargetWriter != null && newTarget != null) {
        newTargetSlot = argumentSlots + count * Layout.SLOT_SIZE;
        newTargetWriter.write(slots, newTargetSlot, newTarget, false);
      }
      Memory.putLong(frame + napi_callback_info__.ARGC, count);
      Memory.putLong(frame + napi_callback_info__.DATA, callee.data());
      Memory.putLong(frame + napi_callback_info__.NEW_TARGET, newTargetSlot);
      receiverWriter.write(slots, receiverSlot, receiver, mirrorsWraps);
      writeArguments(argumentSlots, arguments, first, count);
      return enter(callee.env(), frame);
    } finally {
      slots.release(frame);
    }
  }

  /** A method would take whatever another class wrapped for its own, and crash. */
  private void requireInstance(Object receiver, Callee callee) {
    NativeData data = receiver instanceof JSObject object ? nativeData.get(object) : null;
    if (data == null || data.brand != callee.brand()) {
      failure.enter();
      throw Errors.createTypeError("Illegal invocation");
    }
  }

  @ExplodeLoop
  private void writeArguments(long slot, Object[] arguments, int first, int count) {
    if (count > argumentWriters.length && restWriter == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      addWriters(count);
    }
    SlotWriter[] writers = argumentWriters;
    for (int i = 0; i < writers.length; i++) {
      if (i < count) {
        writers[i].write(slots, slot + i * Layout.SLOT_SIZE, arguments[first + i], mirrorsWraps);
      }
    }
    if (restWriter != null) {
      writeRest(restWriter, slot, arguments, first, count);
    }
  }

  private void writeRest(SlotWriter writer, long slot, Object[] arguments, int first, int count) {
    for (int i = PROFILED_ARGUMENTS; i < count; i++) {
      writer.write(slots, slot + i * Layout.SLOT_SIZE, arguments[first + i], mirrorsWraps);
    }
  }

  private void addWriters(int count) {
    SlotWriter[] writers = Arrays.copyOf(argumentWriters, Math.min(count, PROFILED_ARGUMENTS));
    for (int i = argumentWriters.length; i < writers.length; i++) {
      writers[i] = insert(new SlotWriter());
    }
    argumentWriters = writers;
    if (count > PROFILED_ARGUMENTS) {
      restWriter = insert(new SlotWriter());
    }
  }

  private Object enter(Env env, long frame) {
    if (slots.checking) {
      slots.activeFunction = name;
    }
    int wrapMisses = slots.wrapMisses;
    long result = AddonCalls.call(env.address, callback, frame);
    if (!mirrorsWraps && slots.wrapMisses != wrapMisses) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      mirrorsWraps = true;
    }
    if (result == 0) {
      noResult.enter();
      return Values.UNDEFINED;
    } else if (AddonCalls.failed(result)) {
      failure.enter();
      throw AddonCalls.failure(env, result);
    }
    someResult.enter();
    Object value = resultReader.read(slots, result);
    return value == null ? Values.UNDEFINED : value;
  }

  /** The first time, lets a waiting caller be compiled before this, which it then takes in. */
  @Override
  protected boolean prepareForCompilation(boolean alone, int tier, boolean lastTier) {
    if (!alone || gaveWay || !(getCallTarget() instanceof OptimizedCallTarget target)) {
      return true;
    }
    gaveWay = true;
    target.resetCompilationProfile();
    return false;
  }

  @Override
  public String getName() {
    return name;
  }
}
