package dev.gangway.internal.cli.tools;

import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspensionFilter;
import dev.gangway.internal.cli.options.Invocation;
import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** --inspect and its variants, on GraalVM's Chrome inspector. */
public final class Inspector {
  private static final int DEFAULT_PORT = 9229;
  private static final List<String> LOOPBACK = List.of("", "127.0.0.1", "localhost");

  private Inspector() {}

  /** Makes the main instance listen. As on Node, a port that is taken only earns a warning. */
  public static void configure(Invocation invocation, InstanceOptions options) {
    int port = portOf(invocation);
    try {
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
    } catch (IOException e) {
      System.err.println("Starting inspector on 127.0.0.1:" + port + " failed: " + e.getMessage());
      return;
    }
    boolean waits = invocation.has("--inspect-brk") || invocation.has("--inspect-wait");
    // Workers inherit this step, and cannot have the port too.
    AtomicBoolean isMain = new AtomicBoolean(true);
    options.contextSetup =
        builder -> {
          if (isMain.getAndSet(false)) {
            builder
                .option("inspect", Integer.toString(port))
                .option("inspect.Suspend", "false")
                .option("inspect.WaitAttached", Boolean.toString(waits));
          }
        };
  }

  private static int portOf(Invocation invocation) {
    int port = DEFAULT_PORT;
    for (String name : List.of("--inspect-port", "--inspect", "--inspect-wait", "--inspect-brk")) {
      String address = invocation.value(name);
      if (address != null && !LOOPBACK.contains(address)) {
        port = parsePort(name, address);
      }
    }
    return port;
  }

  private static int parsePort(String option, String address) {
    int colon = address.lastIndexOf(':');
    String port = address.substring(colon + 1);
    boolean isNumber = port.matches("[0-9]{1,9}");
    if (!LOOPBACK.contains(colon >= 0 ? address.substring(0, colon) : isNumber ? "" : address)) {
      throw new UsageException(
          "%s=%s: the inspector listens only on 127.0.0.1. Forward the port to reach it from afar."
              .formatted(option, address));
    }
    int number = isNumber ? Integer.parseInt(port) : -1;
    if (number != 0 && (number < 1024 || number > 65535)) {
      throw new UsageException(option + " must be 0 or in range 1024 to 65535.");
    }
    return number;
  }

  /**
   * Pauses the attached debugger at the next statement that is not the runtime's. The inspector's
   * own option would pause in the runtime's start-up code, and it offers no way to its session.
   */
  public static void pauseInProgram(NodeInstance instance) {
    SuspensionFilter programOnly =
        SuspensionFilter.newBuilder()
            .sourceIs(source -> !source.getName().startsWith("node:"))
            .build();
    try {
      Field sessions = Debugger.class.getDeclaredField("sessions");
      sessions.setAccessible(true);
      Debugger debugger = Debugger.find(instance.js().polyglot().getEngine());
      for (Object each : List.copyOf((Collection<?>) sessions.get(debugger))) {
        DebuggerSession session = (DebuggerSession) each;
        session.setSteppingFilter(programOnly);
        session.suspendNextExecution();
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Truffle's debugger keeps its sessions elsewhere", e);
    }
  }
}
