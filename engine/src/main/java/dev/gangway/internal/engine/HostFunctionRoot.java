package dev.gangway.internal.engine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;

/** Runs a {@link HostFunction} as the body of an engine function. */
final class HostFunctionRoot extends JavaScriptRootNode {
  private final String name;
  private final HostFunction body;

  HostFunctionRoot(JavaScriptLanguage language, String name, HostFunction body) {
    super(language);
    this.name = name;
    this.body = body;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run(frame.getArguments());
  }

  @TruffleBoundary(transferToInterpreterOnException = false)
  private Object run(Object[] frameArguments) {
    try {
      return call(frameArguments);
    } catch (AbstractTruffleException | Termination failure) {
      // Truffle polls only on a normal return. A stop that caused this must come before any catch.
      TruffleSafepoint.poll(this);
      throw failure;
    }
  }

  private Object call(Object[] frameArguments) {
    try {
      return Values.of(body.call(new Arguments(frameArguments)));
    } catch (AbstractTruffleException thrownByScript) {
      throw thrownByScript;
    } catch (IndexOutOfBoundsException e) {
      throw Thrown.rangeError("ERR_OUT_OF_RANGE", name + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      throw Thrown.outOfMemory(name, e);
    } catch (RuntimeException bug) {
      throw Thrown.error("ERR_INTERNAL_ASSERTION", "Gangway failed in " + name + ": " + bug);
    }
  }

  @Override
  public String getName() {
    return name;
  }
}
