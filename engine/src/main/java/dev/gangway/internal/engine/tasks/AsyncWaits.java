package dev.gangway.internal.engine.tasks;

import com.oracle.truffle.js.builtins.helper.SharedMemorySync;
import com.oracle.truffle.js.runtime.JSAgentWaiterList.JSAgentWaiterListEntry;
import com.oracle.truffle.js.runtime.JSAgentWaiterList.WaiterRecord;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import dev.gangway.internal.engine.Js;

/** Ends an {@code Atomics.waitAsync} on time, for which GraalJS has no timer. */
public final class AsyncWaits {
  private AsyncWaits() {}

  /** Resolves the promise of a wait with "timed-out", unless the wait has been notified. */
  public static void timeOut(Js js, Object array, int index, Object promise) {
    JSAgentWaiterListEntry waiters =
        SharedMemorySync.getWaiterList(js.context(), (JSDynamicObject) array, index);
    waiters.enterCriticalSection();
    try {
      for (WaiterRecord waiter : waiters) {
        if (waiter.getPromiseCapability() != null
            && waiter.getPromiseCapability().getPromise().equals(promise)) {
          SharedMemorySync.removeWaiter(waiters, waiter);
          waiter.setResult(Strings.TIMED_OUT);
          waiter.setNotified();
          waiter.enqueueInAgent();
          return;
        }
      }
    } finally {
      waiters.leaveCriticalSection();
    }
  }
}
